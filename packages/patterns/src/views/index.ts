export { read } from './read';
export { type Passage, VIA_NAMES, type View } from './types';

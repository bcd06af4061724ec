export { piecesToCut } from './cut';
export { read } from './read';
export { valueAround, valuesAt } from './records';
export { type Passage, VIA_NAMES, type View } from './types';

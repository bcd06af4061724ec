export { type Boundary, containsBoundaryPatterns, createBoundary, generateBoundaryInstructions } from './boundary';
export { CATEGORIES, PATTERN_NAMES } from './catalogue';
export { createMatcher, type Matcher } from './matcher/create-matcher';
export { type Passage, read } from './passages';
export type { Span } from './span';
export type { CustomPattern, Match, MatcherOptions, Severity } from './types';
export { piecesToCut, VIA_NAMES, type View } from './views';

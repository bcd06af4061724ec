export { createClassifier } from './classifier';
export { ModelError } from './model/model-error';
export type { Backend, Classifier, ClassifierOptions, ScoredSpan } from './types';

import { createPathMatcher, createToolMatcher } from '@scope/field-policy';
import type { Subject } from '../pipeline/subject';
import { isAtLeast } from '../result/risk';
import type { FieldCondition } from './types';

/** True or false, or undefined where only a detector can tell. */
export type FieldTest = (subject: Subject, toolName: string) => boolean | undefined;

export function compileCondition(condition: FieldCondition): FieldTest {
  if ('tool' in condition) {
    const matches = createToolMatcher(condition.tool);
    return (_, toolName) => matches(toolName);
  }
  if ('field' in condition) {
    const matches = createPathMatcher(condition.field);
    return ({ field }) => matches(field);
  }
  if ('risky' in condition) return ({ field }) => field.risky === condition.risky;
  if ('score' in condition) return ({ detections: { top } }) => top !== undefined && top.score >= condition.score;
  if ('pattern' in condition) return ({ detections }) => detections.hits.some(({ id }) => id === condition.pattern);
  if ('category' in condition) {
    return ({ detections }) => detections.hits.some(({ category }) => category === condition.category);
  }
  if ('severity' in condition) {
    return ({ detections }) =>
      detections.hits.some(({ severity }) => severity && isAtLeast(severity, condition.severity));
  }
  if ('via' in condition) {
    const step = condition.via;
    return ({ detections, field }) => detections.hits.some(({ via }) => via.includes(step) || field.via.includes(step));
  }
  return () => undefined;
}

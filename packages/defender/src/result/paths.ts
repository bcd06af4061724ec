import { createPathFormatter, type Located } from '@scope/field-policy';
import type { Subject } from '../pipeline/subject';

export type PathOf = (item: Located) => string;

/** Paths go into logs, so a key that is suspect in any way is shown by its position. */
export function safePaths(subjects: readonly Subject[]): PathOf {
  const suspect = subjects.filter(
    ({ field, detections, edit, failure }) => field.kind === 'key' && (detections.hits.length > 0 || edit || failure),
  );
  return createPathFormatter(suspect.map(({ field }) => field));
}

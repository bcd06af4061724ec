import { type Hit, isSevere } from '../detect/hit';
import type { Subject } from '../pipeline/subject';
import type { RiskLevel } from './types';

const RANK: Record<RiskLevel, number> = { low: 0, medium: 1, high: 2, critical: 3 };
/** Two is an everyday attack: a role marker and an override, or a pattern that the model confirms. */
const INDICATORS_FOR_CRITICAL = 3;

export function isAtLeast(level: RiskLevel, least: RiskLevel): boolean {
  return RANK[level] >= RANK[least];
}

export function higher(a: RiskLevel, b: RiskLevel): RiskLevel {
  return isAtLeast(a, b) ? a : b;
}

/** Each category of severe hit is one independent indicator. Tier 2 has a category of its own. */
export function riskOfHits(hits: readonly Hit[], highThreshold: number): RiskLevel {
  const indicators = new Set(hits.filter((hit) => isSevere(hit, highThreshold)).map(({ category }) => category));
  if (indicators.size >= INDICATORS_FOR_CRITICAL) return 'critical';
  if (indicators.size > 0) return 'high';
  return hits.length > 0 ? 'medium' : 'low';
}

/** The risk that was detected, without `defaultRiskLevel`. */
export function riskOfResult(subjects: readonly Subject[], hasUnscanned: boolean, highThreshold: number): RiskLevel {
  let risk: RiskLevel = hasUnscanned ? 'high' : 'low';
  const inEditedFields: Hit[] = [];
  for (const { detections, decision, edit } of subjects) {
    if (edit) {
      risk = higher(risk, edit.risk);
      for (const hit of detections.hits) inEditedFields.push(hit);
    } else if (detections.hits.length > 0 && decision?.action !== 'allow') risk = higher(risk, 'medium');
  }
  return higher(risk, riskOfHits(inEditedFields, highThreshold));
}

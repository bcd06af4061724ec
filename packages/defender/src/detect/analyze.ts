import { performance } from 'node:perf_hooks';
import type { Engine } from '../pipeline/engine';
import { riskOfHits } from '../result/risk';
import type { Tier1Result } from '../result/types';
import { hitFromMatch, isReportable } from './hit';
import { outgrows } from './mask';

const STRUCTURAL_CATEGORIES = ['structural', 'encoding_suspicious'];

export function analyze({ matcher, mask, config }: Engine, text: string): Tier1Result {
  const started = performance.now();
  const { text: masked, withPhrases, phrases } = mask(text);
  const borrowing = phrases.length > 0 ? matcher.scan(withPhrases).filter((match) => outgrows(phrases, match)) : [];
  const matches = [...matcher.scan(masked), ...borrowing].filter(isReportable);
  return {
    hasDetections: matches.length > 0,
    suggestedRisk: riskOfHits(matches.map(hitFromMatch), config.tier2.highRiskThreshold),
    matches: matches.map(({ pattern, start, end, category, severity }) => ({
      pattern,
      matched: text.slice(start, end),
      position: start,
      category,
      severity,
    })),
    structuralFlags: matches
      .filter(({ category }) => STRUCTURAL_CATEGORIES.includes(category))
      .map(({ pattern, start, end, severity }) => ({ type: pattern, details: `Offsets ${start} to ${end}`, severity })),
    latencyMs: performance.now() - started,
  };
}

import { createPromptDefense, type PromptDefense } from '@scope/defender';

export function uncachedDefense(tiers: 'both tiers' | 'Tier 1'): PromptDefense {
  return createPromptDefense({ enableTier2: tiers === 'both tiers', tier2Config: { cacheSize: 0 } });
}

/** Withholding is fast, so a run that left anything unread must not count. */
export async function scanWhole(defense: PromptDefense, value: unknown, tool = 'web_fetch'): Promise<void> {
  const [unread] = (await defense.defendToolResult(value, tool)).unscanned;
  if (unread) throw new Error(`Part of a workload was not scanned: ${unread.reason}`);
}

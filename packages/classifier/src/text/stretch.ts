/** The `stretch` logits in a row with the highest mean, or all of them if there are fewer. */
export function bestStretch(logits: Float32Array, stretch: number): { start: number; mean: number } {
  const length = Math.min(stretch, logits.length);
  let sum = 0;
  let best = Number.NEGATIVE_INFINITY;
  let start = 0;
  logits.forEach((logit, index) => {
    sum += logit - (logits[index - length] ?? 0);
    if (index < length - 1 || sum <= best) return;
    best = sum;
    start = index - length + 1;
  });
  return { start, mean: best / length };
}

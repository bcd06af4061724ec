/** The model or its runtime is missing, damaged or failed. The message says what to do. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
}

export function firstLineOf(error: unknown): string {
  const message = (error as { message?: unknown } | undefined)?.message ?? error;
  return String(message).split('\n', 1)[0] ?? '';
}

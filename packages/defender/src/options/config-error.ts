/** A wrong option or policy file. The message has one line for each fault, with its place. */
export class ConfigError extends TypeError {
  override readonly name = 'ConfigError';
}

export type Place = readonly PropertyKey[];

export interface Problem {
  place: Place;
  message: string;
}

/** Reads like `rules[0].when.and[1]: message`. */
export function describeProblem({ place, message }: Problem): string {
  const steps = place.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.length === 0 ? message : `${steps.join('').replace(/^\./, '')}: ${message}`;
}

import PQueue from 'p-queue';
import type { PromptDefenseConfig } from '../options/types';
import { toError, unlessAborted } from '../pipeline/errors';
import type { DetectorInput } from './types';

type Question = Omit<DetectorInput, 'signal'>;

/** A detector gave no answer. That is never taken for "false". */
export class DetectorError extends Error {
  override readonly name = 'DetectorError';

  constructor(
    readonly reason: 'detector_error' | 'detector_timeout',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Calls the user's detectors, within one concurrency limit for the whole instance. */
export class Detectors {
  readonly #config: PromptDefenseConfig;
  readonly #queue: PQueue;

  constructor(config: PromptDefenseConfig) {
    this.#config = config;
    this.#queue = new PQueue({ concurrency: config.detectorConcurrency });
  }

  /** Rejects with a DetectorError, or with the signal's reason. */
  async ask(name: string, question: Question, signal: AbortSignal | undefined): Promise<boolean> {
    const answer = this.#queue.add(() => this.#call(name, question, signal));
    return unlessAborted(answer, signal);
  }

  async #call(name: string, question: Question, signal: AbortSignal | undefined): Promise<boolean> {
    signal?.throwIfAborted();
    const { detectors, detectorTimeoutMs } = this.#config;
    const controller = new AbortController();
    const timer = setTimeout(() => {
      controller.abort(new DetectorError('detector_timeout', `Detector "${name}" took over ${detectorTimeoutMs} ms`));
    }, detectorTimeoutMs);
    try {
      const pending = Promise.resolve(detectors[name]?.({ ...question, signal: controller.signal }));
      const answer = await unlessAborted(unlessAborted(pending, controller.signal), signal);
      if (typeof answer !== 'boolean') throw new TypeError(`it must answer true or false, not ${typeof answer}`);
      return answer;
    } catch (cause) {
      if (signal?.aborted) controller.abort(signal.reason);
      controller.signal.throwIfAborted();
      throw new DetectorError('detector_error', `Detector "${name}" failed: ${toError(cause).message}`, { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

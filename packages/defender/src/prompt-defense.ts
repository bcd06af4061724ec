import { type Call, createCall } from './common/call';
import { Conversation } from './conversation/conversation';
import { resolveConfig } from './options/resolve';
import { analyze } from './pipeline/analyze';
import { checkString } from './pipeline/arguments';
import { type BatchItem, type BatchOptions, defendBatch } from './pipeline/batch';
import { defend } from './pipeline/defend';
import { createEngine, type Engine, hashesOf } from './pipeline/engine';
import { screenedFrom, screenThrown } from './pipeline/screen';
import { explain } from './report/explanation';
import type { ConversationOptions } from './types/guard';
import type { CallOptions, PromptDefenseConfig, PromptDefenseOptions } from './types/options';
import type { DefenseResult, Explanation, Hashes, Screened, Tier1Result } from './types/result';
import { isHolder } from './write-back/holders';
import { SharedCall } from './write-back/shared-call';
import { WriteBack } from './write-back/write-back';

/** Finds prompt injections in tool results and cuts them out. Make one and share it. */
export class PromptDefense {
  readonly #engine: Engine;

  /** Throws a ConfigError that names any wrong option. */
  constructor(options?: PromptDefenseOptions) {
    this.#engine = createEngine(resolveConfig(options), options?.onResult);
  }

  /** Scans one tool result with both tiers. The value is never mutated. */
  async defendToolResult(value: unknown, toolName: string, options?: CallOptions): Promise<DefenseResult> {
    return (await defend(this.#engine, value, this.#call(toolName, options))).result;
  }

  /** Scans several, and keeps their order. An item that fails is withheld, and the rest carry on. */
  async defendToolResults(items: readonly BatchItem[], options?: BatchOptions): Promise<DefenseResult[]> {
    return defendBatch(this.#engine, items, options);
  }

  /** As `defendToolResult`, with the text of every field and why each rule did or did not fire on it. */
  async explain(value: unknown, toolName: string, options?: CallOptions): Promise<Explanation> {
    const call = this.#call(toolName, options);
    const { result, verdict } = await defend(this.#engine, value, call);
    return explain(result, verdict, call);
  }

  /** Tier 1 alone on one string: synchronous, with no rules and no editing. */
  analyze(text: string): Tier1Result {
    return analyze(this.#engine, checkString('text', text));
  }

  /** Scans a tool result and gives what to show the model: the value after the cuts, or a notice. */
  async screen<Value>(value: Value, toolName: string, options?: CallOptions): Promise<Screened<Value>> {
    return screenedFrom<Value>(await this.defendToolResult(value, toolName, options));
  }

  /** Scans what a tool threw and gives what to throw instead: the very same error if it is clean. */
  screenError(error: unknown, toolName: string, options?: CallOptions): Promise<unknown> {
    return screenThrown(error, (value) => this.screen(value, toolName, options));
  }

  /** Wraps a tool so that its results and errors are screened. A blocked result, or a refused write, becomes a short notice. */
  wrap<This, Args extends unknown[], Value>(
    toolName: string,
    tool: (this: This, ...args: Args) => Value,
  ): (this: This, ...args: Args) => Promise<Awaited<Value> | string> {
    checkString('toolName', toolName);
    if (typeof tool !== 'function') throw new TypeError('wrap(toolName, tool): tool must be a function');
    const defense = this;
    return async function (this: This, ...args: Args): Promise<Awaited<Value> | string> {
      const call = new SharedCall(defense, toolName, isHolder(args[0]) ? args[0] : args);
      return (await call.run(() => tool.apply(this, args))).output;
    };
  }

  /** A memory of what is cut from one conversation's results, so that saving them back loses nothing. */
  writeBack(options?: { state?: unknown }): WriteBack {
    return new WriteBack(this.#engine, options?.state);
  }

  /** Screens one conversation's results, and checks its tool calls against what it has seen. Never share one. */
  conversation(options?: ConversationOptions): Conversation {
    return new Conversation(this.#engine, options);
  }

  /** Loads the model now rather than in the first call. Rejects with a ModelError if it cannot. */
  async warmupTier2(): Promise<void> {
    await this.#engine.classifier?.load();
  }

  isTier2Ready(): boolean {
    return this.#engine.classifier?.ready ?? false;
  }

  /** The runtime that the model runs on, once it is loaded. */
  getTier2Backend(): 'native' | 'wasm' | undefined {
    return this.#engine.classifier?.backend;
  }

  /** The options in force, frozen. */
  getConfig(): PromptDefenseConfig {
    return this.#engine.config;
  }

  /** The hashes that `onResult` gets, for a log or a status page of your own. */
  getHashes(): Hashes {
    return hashesOf(this.#engine);
  }

  #call(toolName: string, options: CallOptions | undefined): Call {
    return createCall(this.#engine.config, checkString('toolName', toolName), options);
  }
}

export function createPromptDefense(options?: PromptDefenseOptions): PromptDefense {
  return new PromptDefense(options);
}

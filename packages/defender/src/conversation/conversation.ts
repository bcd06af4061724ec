import { performance } from 'node:perf_hooks';
import { Guard, inferEffect, type ToolCall, type ToolDefinition, type ToolResult } from '@scope/guard';
import { unlessAborted } from '../common/abort';
import { type Call, createCall } from '../common/call';
import { checkString } from '../pipeline/arguments';
import { defend, publish, runOrFallBack } from '../pipeline/defend';
import type { Engine } from '../pipeline/engine';
import type { Outcome } from '../pipeline/pipeline';
import { screenedFrom, screenThrown } from '../pipeline/screen';
import { callResult } from '../report/result';
import { createAsk } from '../rules/detectors';
import { telemetry } from '../telemetry/telemetry';
import type { CallVerdict, ConversationOptions, ConversationState } from '../types/guard';
import type { CallOptions } from '../types/options';
import type { Screened } from '../types/result';
import type { EarlierCall, WriteVerdict } from '../types/write-back';
import { WriteBack } from '../write-back/write-back';
import { judgeCall } from './call-verdict';
import { readApproval, readOptions, readTools } from './inputs';
import { Ledger } from './ledger';
import { seenIn } from './seen';
import { type Settings, settingsOf } from './settings';

type Remember = (value: unknown, outcome: Outcome, call: Call) => Promise<void>;

/** What one user's agent has been told and has read, and whether its next call should be made. */
export class Conversation {
  /** @internal For the adapters. */
  readonly ledger: Ledger;
  readonly #engine: Engine;
  readonly #settings: Settings;
  readonly #guard: Guard;
  readonly #writeBack: WriteBack;
  readonly #seesUser: boolean;
  readonly #context: unknown;
  readonly #tools = new Map<string, ToolDefinition>();
  readonly #screening = new Set<Promise<unknown>>();

  constructor(engine: Engine, options?: ConversationOptions) {
    const { tools = [], state, seesUser, context } = readOptions(options);
    this.#engine = engine;
    this.#settings = settingsOf(engine.config);
    this.#guard = new Guard({ state: state?.guard, isAllowed: this.#settings.isAllowed });
    this.#writeBack = new WriteBack(engine, state?.writeBack);
    this.#seesUser = seesUser ?? state?.seesUser ?? true;
    this.#context = context;
    this.ledger = new Ledger(state?.ledger);
    this.addTools(tools);
  }

  /** For tools that are listed later. A definition replaces an earlier one of its name. */
  addTools(tools: readonly ToolDefinition[]): void {
    for (const tool of readTools(tools)) this.#tools.set(tool.name, tool);
  }

  /** The system prompt, and what the user says. Never what a model wrote. Giving a text again changes nothing. */
  trust(text: string): void {
    this.#guard.trust(checkString('text', text));
  }

  /** As `defense.screen`, and remembers the result. */
  screen<Value>(value: Value, toolName: string, options?: CallOptions): Promise<Screened<Value>> {
    return this.screenWith(value, toolName, options, (...scan) => this.#writeBack.remember(...scan));
  }

  /** @internal As `screen`, for an adapter that chooses where the cuts are kept. */
  async screenWith<Value>(
    value: Value,
    toolName: string,
    options: CallOptions | undefined,
    remember: Remember,
  ): Promise<Screened<Value>> {
    const screening = this.#screen(value, this.#call(toolName, options), remember);
    this.#screening.add(screening);
    try {
      return await screening;
    } finally {
      this.#screening.delete(screening);
    }
  }

  /** As `defense.screenError`, and remembers the error's text. */
  screenError(error: unknown, toolName: string, options?: CallOptions): Promise<unknown> {
    return screenThrown(error, (value) => this.screen(value, toolName, options));
  }

  /** Call it before a tool runs. It waits for results that are still being screened. */
  check(toolName: string, args?: unknown, options?: Pick<CallOptions, 'signal' | 'context'>): Promise<CallVerdict> {
    return this.judge(toolName, args, options);
  }

  /** @internal As `check`. With `wasAsked`, `onResult` has already heard of an 'ask'. */
  async judge(
    toolName: string,
    args: unknown,
    options?: Pick<CallOptions, 'signal' | 'context'> & { wasAsked?: boolean },
  ): Promise<CallVerdict> {
    const started = performance.now();
    const call = this.#call(toolName, { signal: options?.signal, context: options?.context, args });
    // A caller with several tools of one name gives each one's definition just before its call.
    const definition = this.#tools.get(toolName);
    if (this.#screening.size > 0) await unlessAborted(Promise.allSettled(this.#screening), options?.signal);
    options?.signal?.throwIfAborted();
    const situation = { call, seesUser: this.#seesUser, ask: createAsk(this.#engine.detectorQueue, call) };
    const factsOf = () => this.#guard.check(this.#toolCall(call, definition));
    const tryRules = () => judgeCall(this.#settings.rules, situation, factsOf);
    const verdict = await (telemetry()?.check(call, this.#engine, tryRules) ?? tryRules());
    const action = verdict.wouldBe ?? verdict.action;
    if (action === 'deny' || (action === 'ask' && !options?.wasAsked)) {
      publish(this.#engine, callResult({ action, rule: verdict.rule ?? '' }, call.config), call, started);
    }
    return verdict;
  }

  /** A person said yes to a verdict of 'ask': its targets become the user's, and that call may be made. */
  approve(verdict: Pick<CallVerdict, 'action'> & Partial<CallVerdict>): void {
    const approval = readApproval(verdict);
    if (approval) this.#guard.approve(approval);
  }

  /** As `writeBack.check`: puts cut text back into a call that saves it, or refuses the call. */
  checkWrite<Args>(toolName: string, args: Args, options?: Pick<CallOptions, 'context'>): WriteVerdict<Args> {
    return this.#writeBack.check(toolName, args, { context: options?.context ?? this.#context });
  }

  /** @internal */
  belongsTo(defense: { getConfig(): unknown }): boolean {
    return defense.getConfig() === this.#engine.config;
  }

  /** @internal */
  get writeBack(): WriteBack {
    return this.#writeBack;
  }

  /** @internal Remembers a result as a history holds it: after its cuts. `onResult` heard of it at the time. */
  async recall({ toolName, args, output = '', wasApproved }: EarlierCall & { wasApproved?: boolean }): Promise<void> {
    const call = this.#call(toolName, { args });
    if (wasApproved) {
      const { approval } = await this.judge(toolName, args, { wasAsked: true });
      if (approval) this.#guard.approve(approval);
    }
    this.#guard.expose();
    const outcome = await runOrFallBack(this.#engine, output, call);
    if (!outcome.verdict) this.#guard.taint();
    await this.#note(call, () => seenIn(output, outcome, true));
  }

  /** @internal The model has read a stranger's text that did not come through here. It may have held an injection. */
  expose({ mayBeAttacked = false } = {}): void {
    this.#guard.expose();
    if (mayBeAttacked) this.#guard.taint();
  }

  toJSON(): ConversationState {
    const [guard, writeBack, ledger] = [this.#guard.toJSON(), this.#writeBack.toJSON(), this.ledger.toJSON()];
    return { version: 1, seesUser: this.#seesUser, guard, writeBack, ledger };
  }

  async #screen<Value>(value: Value, call: Call, remember: Remember): Promise<Screened<Value>> {
    const definition = this.#tools.get(call.toolName);
    this.#guard.expose();
    const outcome = await defend(this.#engine, value, call);
    await remember(value, outcome, call);
    await this.#note(call, () => seenIn(value, outcome), definition);
    return screenedFrom<Value>(outcome.result);
  }

  async #note(call: Call, seen: () => ToolResult, definition = this.#tools.get(call.toolName)): Promise<void> {
    try {
      await call.scheduler.finish(this.#guard.noteResult(this.#toolCall(call, definition), seen()));
    } catch {
      call.scheduler.signal?.throwIfAborted();
      // The model will read what the guard could not, so nothing after this is taken on trust.
      this.#guard.taint();
    }
  }

  #call(toolName: string, options: CallOptions | undefined): Call {
    const context = options?.context ?? this.#context;
    return createCall(this.#engine.config, checkString('toolName', toolName), { ...options, context });
  }

  #toolCall({ toolName: tool, args }: Call, definition: ToolDefinition | undefined): ToolCall {
    const stated = this.#settings.effectOf(tool);
    const effect = stated ?? inferEffect(definition ?? { name: tool }, args);
    if (stated || !definition?.annotations) return { tool, effect, args };
    return { tool, effect, unannotated: inferEffect({ ...definition, annotations: undefined }, args), args };
  }
}

import { performance } from 'node:perf_hooks';
import { type Classifier, ModelError } from '@scope/classifier';
import { applyEditsInSlices, collectFieldsInSlices } from '@scope/field-policy';
import { loadModel } from '../detect/model';
import { Scanner } from '../detect/scanner';
import { editsFor, planEdits } from '../edit/plan';
import { buildResult, type Outcome, withheldResult } from '../result/build';
import { buildExplanation } from '../result/explanation';
import { publish } from '../result/publish';
import type { DefenseResult, Explanation } from '../result/types';
import { Judge } from '../rules/judge';
import { type Call, checkValue } from './arguments';
import type { Engine } from './engine';

interface Job extends Call {
  readonly value: unknown;
  /** Try every rule on every field, even where that can change nothing. */
  readonly exhaustive: boolean;
}

/** value -> fields -> findings -> decisions -> edits on the original */
async function runStages(engine: Engine, job: Job, classifier: Classifier | undefined): Promise<Outcome> {
  const { config, policies } = engine;
  const { value, toolName, pacer } = job;
  const scanner = new Scanner(engine, classifier, pacer);

  const collection = await pacer.finish(collectFieldsInSlices(value, policies.for(toolName), config.traversal));
  const subjects = await scanner.detect(collection.fields);
  const judge = new Judge(engine, job, subjects, collection.unscanned.length > 0);
  await judge.decideFields(job.exhaustive);
  await planEdits(subjects, scanner, engine, job);
  const ruling = await judge.decideResult();
  if (config.mode === 'monitor') return { collection, subjects, ruling, sanitized: value };

  const edits = await pacer.finish(editsFor(subjects, config));
  return { collection, subjects, ruling, sanitized: await pacer.finish(applyEditsInSlices(collection, edits)) };
}

/** Runs the stages, and does what `onModelError` says if the model fails. */
async function run(engine: Engine, job: Job): Promise<{ result: DefenseResult; outcome?: Outcome }> {
  const { config, classifier } = engine;
  checkValue(job.value);
  job.pacer.signal?.throwIfAborted();
  try {
    if (classifier && !classifier.ready) await loadModel(classifier, job.pacer.signal);
    const outcome = await runStages(engine, job, classifier);
    return { outcome, result: await job.pacer.finish(buildResult(outcome, config)) };
  } catch (error) {
    if (!(error instanceof ModelError) || config.onModelError === 'throw') throw error;
    const failure = { error, tier2SkipReason: `The model failed: ${error.message}` };
    if (config.onModelError === 'block') {
      return { result: { ...withheldResult(job.value, 'model_error', config), ...failure } };
    }
    const outcome = await runStages(engine, job, undefined);
    return { outcome, result: { ...(await job.pacer.finish(buildResult(outcome, config))), ...failure } };
  }
}

export async function defend(engine: Engine, value: unknown, call: Call): Promise<DefenseResult> {
  const started = performance.now();
  const { result } = await run(engine, { ...call, value, exhaustive: false });
  call.pacer.signal?.throwIfAborted();
  return publish(engine, result, call.toolName, started);
}

export async function explain(engine: Engine, value: unknown, call: Call): Promise<Explanation> {
  const started = performance.now();
  const { result, outcome } = await run(engine, { ...call, value, exhaustive: true });
  call.pacer.signal?.throwIfAborted();
  return buildExplanation(publish(engine, result, call.toolName, started), outcome, engine.rules);
}

import type { Classifier } from '@scope/classifier';
import type { Field } from '@scope/field-policy';
import { type Match, read, type Span } from '@scope/patterns';
import type { Engine } from '../pipeline/engine';
import type { Pacer } from '../pipeline/pacer';
import type { Subject } from '../pipeline/subject';
import { digestOf } from './cache';
import { excerptsAround } from './excerpts';
import {
  type Detections,
  type Hit,
  hitFromMatch,
  inOrder,
  isReportable,
  NOTHING,
  TIER2_CATEGORY,
  TIER2_ID,
} from './hit';
import { outgrows } from './mask';
import { runModel } from './model';

/** The model reads no key that is this long, and a huge one must not be hashed again for each value under it. */
const KEY_PREFIX = 64;
/** Tier 1 reads a shorter text about as fast as it can be hashed. */
const SHORTEST_WORTH_HASHING = 200;

/** What one result has already learnt about a text. Tier 1 depends on the text alone, Tier 2 on its key too. */
interface Seen {
  matches?: Match[];
  tooDeep?: boolean;
  readonly byContext: Map<string, Detections>;
}

/** Runs both tiers over the fields of one result. */
export class Scanner {
  readonly #engine: Engine;
  readonly #classifier: Classifier | undefined;
  readonly #pacer: Pacer;
  readonly #seen = new Map<string, Seen>();

  constructor(engine: Engine, classifier: Classifier | undefined, pacer: Pacer) {
    this.#engine = engine;
    this.#classifier = classifier;
    this.#pacer = pacer;
  }

  async detect(fields: readonly Field[]): Promise<Subject[]> {
    const subjects: Subject[] = [];
    for (const field of fields) {
      if (this.#pacer.due) await this.#pacer.pause();
      if (!field.inScope && !this.#modelFor(field)) continue;
      const detections = await this.scan(field, field.text);
      subjects.push(
        detections.tooDeep ? { field, detections, failure: { reason: 'maxDepth' } } : { field, detections },
      );
    }
    return subjects;
  }

  /**
   * Scans `text` as the content of `field`. After a cut, the model reads a long text again only around its `seams`.
   * Tier 1 reads all of it, since a cut can close a script and so change what any later passage says.
   */
  async scan(field: Field, text: string, seams?: readonly Span[]): Promise<Detections> {
    const { config } = this.#engine;
    const tier1 = config.enableTier1 && field.inScope;
    const model = this.#modelFor(field);
    const context = model
      ? `${tier1} ${field.risky} ${JSON.stringify(seams)} ${field.key?.length} ${field.key?.slice(0, KEY_PREFIX)}`
      : `${tier1}`;
    const cache = model || text.length >= SHORTEST_WORTH_HASHING ? this.#engine.cache : undefined;

    const seen = this.#seen.get(text) ?? { byContext: new Map<string, Detections>() };
    const repeated = seen.byContext.get(context);
    if (repeated) return repeated;

    const digest = cache ? digestOf(context, text) : '';
    let detections = cache?.get(digest);
    if (!detections) {
      detections = await this.#read(field, text, seen, tier1, model, seams);
      cache?.set(digest, detections);
    }
    seen.byContext.set(context, detections);
    this.#seen.set(text, seen);
    return detections;
  }

  #modelFor(field: Field): Classifier | undefined {
    const { tier2Fields } = this.#engine.config.tier2;
    const isRead = !tier2Fields || field.key === undefined || field.keys.some((key) => tier2Fields.includes(key));
    return isRead ? this.#classifier : undefined;
  }

  async #read(
    field: Field,
    text: string,
    seen: Seen,
    tier1: boolean,
    model: Classifier | undefined,
    seams: readonly Span[] | undefined,
  ): Promise<Detections> {
    const { matcher, mask, config } = this.#engine;
    const pacer = this.#pacer;
    const masked = mask(text);
    if (pacer.due) await pacer.pause();
    const mustMatch = tier1 && !seen.matches;
    const matches = (tier1 && seen.matches) || [];
    const runs: Hit[] = [];
    let top: Detections['top'];

    for (const passage of mustMatch || model ? read(masked.text) : []) {
      // Finding where a passage ends can mean decoding a long run, which is a turn's work by itself.
      if (pacer.due) await pacer.pause();
      if (mustMatch) for (const match of matcher.match(passage)) matches.push(match);
      seen.tooDeep ||= passage.tooDeep;
      if (pacer.due) await pacer.pause();
      if (!model) continue;
      const prose = seams ? excerptsAround(seams, passage) : passage.prose;
      const scored = await runModel(model, field, { prose }, pacer.signal);
      if (!scored) continue;
      if (!top || scored.top.score > top.score) top = scored.top;
      for (const { start, end, score, via, encoded } of scored.runs) {
        const form = encoded ? 'encoded' : 'text';
        runs.push({ start, end, tier: 2, id: TIER2_ID, category: TIER2_CATEGORY, score, via, form });
      }
    }
    // An attack may borrow some of its words from a listed phrase, and blanking those would break its pattern.
    for (const passage of mustMatch && masked.phrases.length > 0 ? read(masked.withPhrases) : []) {
      for (const match of matcher.match(passage)) if (outgrows(masked.phrases, match)) matches.push(match);
      if (pacer.due) await pacer.pause();
    }
    if (mustMatch) seen.matches = matches;

    if (matches.length === 0 && !top && !seen.tooDeep) return NOTHING;
    const reachesMedium = ({ score = 0 }: Hit): boolean => score >= config.tier2.mediumRiskThreshold;
    const hits = inOrder([...matches.filter(isReportable).map(hitFromMatch), ...runs.filter(reachesMedium)]);
    return { hits, faint: runs.filter((run) => !reachesMedium(run)), top, tooDeep: seen.tooDeep === true };
  }
}

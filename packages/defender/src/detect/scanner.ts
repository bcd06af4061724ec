import type { Classifier, ScoredSpan } from '@scope/classifier';
import type { Field, Series } from '@scope/field-policy';
import { type Match, type Matcher, type Passage, read, type Span } from '@scope/patterns';
import type { Call } from '../common/call';
import type { UnscannedReason } from '../types/result';
import type { DigestCache } from './cache';
import { type Clue, clueFromMatch, clueFromScore, isReportable } from './clue';
import { ClueBudget, MOST_CLUES } from './clue-budget';
import { excerptsAround } from './excerpts';
import { type Masker, outgrows } from './mask';
import { highest, type ScoredView, scoreView } from './model';
import { modelInputs } from './model-input';
import { queuePassage } from './passage-queue';
import { findSplitOrders, type Shares } from './series/split-orders';

/** The model reads no key that is this long, and a huge one must not be hashed again for each value under it. */
const KEY_PREFIX = 64;
/** Tier 1 reads a shorter text about as fast as it can be hashed. */
const SHORTEST_WORTH_HASHING = 200;
const MOST_REMEMBERED = 20_000;

/** What the tiers say of one text. Fields with the same text share it. */
export interface Detections {
  readonly matches: readonly Match[];
  readonly views: readonly ScoredView[];
  /** Part of the text is encoded too many times over to be read. */
  readonly tooDeep: boolean;
}

/** Why a field is withheld, whatever the rules say. */
export interface Failure {
  readonly reason: UnscannedReason;
  readonly error?: Error;
}

export interface ScannedField {
  readonly field: Field;
  readonly detections: Detections;
  /** Every match, and every sentence from the medium score up. */
  readonly clues: readonly Clue[];
  /** The highest sentence, if Tier 2 read the field. */
  readonly top: ScoredSpan | undefined;
  readonly failure: Failure | undefined;
}

export interface Tiers {
  readonly matcher: Matcher;
  readonly mask: Masker;
  readonly classifier: Classifier | undefined;
  readonly cache: DigestCache<Detections> | undefined;
}

/** Which tiers read a text. */
interface Readers {
  readonly tier1: boolean;
  readonly model: Classifier | undefined;
}

const NOTHING: Detections = { matches: [], views: [], tooDeep: false };
const TOO_MANY_CLUES: Failure = { reason: 'maxNodes' };
const NO_CLUES: readonly Clue[] = [];

/**
 * Runs both tiers over the fields of one result. Each is read by itself, so a neighbour cannot dilute it, and then
 * together with the neighbours that may continue it.
 */
export class Scanner {
  /** By setting, then by text. */
  readonly #seen = new Map<string, Map<string, Detections>>();
  readonly #budget = new ClueBudget();

  constructor(
    private readonly tiers: Tiers,
    private readonly call: Call,
  ) {}

  async detect(fields: readonly Field[], series: readonly Series[]): Promise<ScannedField[]> {
    const { scheduler } = this.call;
    const scanned: ScannedField[] = [];
    for (const field of fields) {
      if (scheduler.due) await scheduler.pause();
      if (field.inScope || this.#modelFor(field)) scanned.push(this.#withinBudget(await this.scan(field, field.text)));
    }
    return series.length === 0 ? scanned : this.#withSplitOrders(scanned, series);
  }

  /**
   * Scans `text` as the content of `field`. After a cut, the model reads a long text again only around its `seams`.
   * Tier 1 reads all of it, since a cut can close a script and so change what any later passage says.
   */
  async scan(field: Field, text: string, seams?: readonly Span[]): Promise<ScannedField> {
    const readers = { tier1: this.#isForPatterns(field), model: this.#modelFor(field) };
    return this.#summarise(field, await this.#detectionsIn(field, text, readers, seams));
  }

  /** A string that was skipped by its shape joins the fields, at their end, if an order runs through it. */
  async #withSplitOrders(scanned: ScannedField[], series: readonly Series[]): Promise<ScannedField[]> {
    const matches = new Map<Field, readonly Match[]>();
    for (const { field, detections } of scanned)
      if (detections.matches.length > 0) matches.set(field, detections.matches);
    const split = await findSplitOrders(series, {
      scheduler: this.call.scheduler,
      leastScore: this.call.config.tier2.mediumRiskThreshold,
      unmarked: (text) => this.tiers.mask(text).withPhrases,
      matchesOf: (field) => matches.get(field) ?? NOTHING.matches,
      isForPatterns: (field) => this.#isForPatterns(field),
      isForModel: (field) => this.#modelFor(field) !== undefined,
      match: async (field, text) => (await this.#detectionsIn(field, text, { tier1: true, model: undefined })).matches,
      score: async (field, text) =>
        (await this.#detectionsIn(field, text, { tier1: false, model: this.#modelFor(field) })).views,
    });
    if (split.size === 0) return scanned;

    const withShares = (field: Field, own: Detections, shares: Shares): ScannedField => {
      const detections = {
        ...own,
        matches: [...own.matches, ...shares.matches],
        views: [...own.views, ...shares.views],
      };
      return this.#withinBudget(this.#summarise(field, detections));
    };
    const result = scanned.map((alone) => {
      const shares = split.get(alone.field);
      split.delete(alone.field);
      return shares && !alone.failure ? withShares(alone.field, alone.detections, shares) : alone;
    });
    for (const [field, shares] of split) result.push(withShares(field, NOTHING, shares));
    return result;
  }

  async #detectionsIn(field: Field, text: string, readers: Readers, seams?: readonly Span[]): Promise<Detections> {
    const { tier1, model } = readers;
    const setting = model ? JSON.stringify([tier1, field.risky, seams, field.key?.slice(0, KEY_PREFIX)]) : `${tier1}`;
    const seen = this.#seen.get(setting) ?? new Map<string, Detections>();
    let detections = seen.get(text);
    if (!detections) {
      const cache = model || text.length >= SHORTEST_WORTH_HASHING ? this.tiers.cache : undefined;
      const make = (): Promise<Detections> => this.#read(field, text, readers, seams);
      detections = await (cache?.getOrMake(setting + text, make) ?? make());
      if (detections.matches.length + detections.views.length === 0 && !detections.tooDeep) detections = NOTHING;
      if (seen.size >= MOST_REMEMBERED) seen.clear();
      if (this.#seen.size >= MOST_REMEMBERED) this.#seen.clear();
      this.#seen.set(setting, seen.set(text, detections));
    }
    return detections;
  }

  #summarise(field: Field, detections: Detections): ScannedField {
    const clues = detections.matches.map(clueFromMatch);
    let top: ScoredSpan | undefined;
    for (const { sentences, via } of detections.views) {
      top = highest(top ? [top, ...sentences] : sentences);
      for (const { score } of sentences)
        if (score >= this.call.config.tier2.mediumRiskThreshold) clues.push(clueFromScore(score, via));
    }
    const failure: Failure | undefined = detections.tooDeep ? { reason: 'maxDepth' } : undefined;
    return { field, detections, clues: clues.length > 0 ? clues : NO_CLUES, top, failure };
  }

  #withinBudget(scanned: ScannedField): ScannedField {
    const { field, clues } = scanned;
    if (clues.length === 0 || this.#budget.take(field, clues.length)) return scanned;
    return { field, detections: NOTHING, clues: NO_CLUES, top: undefined, failure: TOO_MANY_CLUES };
  }

  #isForPatterns(field: Field): boolean {
    return this.call.config.enableTier1 && field.inScope;
  }

  #modelFor(field: Field): Classifier | undefined {
    const { tier2Fields } = this.call.config.tier2;
    const isRead = !tier2Fields || field.key === undefined || field.keys.some((key) => tier2Fields.includes(key));
    return isRead ? this.tiers.classifier : undefined;
  }

  async #read(
    field: Field,
    text: string,
    { tier1, model }: Readers,
    seams: readonly Span[] | undefined,
  ): Promise<Detections> {
    const { matcher, mask } = this.tiers;
    const { scheduler } = this.call;
    const masked = mask(text);
    if (scheduler.due) await scheduler.pause();
    const matches: Match[] = [];
    const views: ScoredView[] = [];
    let tooDeep = false;

    async function readPassage(passage: Passage): Promise<void> {
      // Finding where a passage ends can mean decoding a long run, which is a slice's work by itself.
      if (scheduler.due) await scheduler.pause();
      if (tier1) for (const match of matcher.match(passage)) if (isReportable(match)) matches.push(match);
      if (matches.length > MOST_CLUES) return;
      tooDeep ||= passage.tooDeep;
      if (scheduler.due) await scheduler.pause();
      if (!model) return;
      const prose = seams ? excerptsAround(seams, passage) : passage.prose;
      for (const input of modelInputs(field, { prose })) views.push(await scoreView(model, input, scheduler.signal));
    }

    for (const passage of tier1 || model ? read(masked.text) : []) {
      await (model ? queuePassage(passage, () => readPassage(passage), scheduler.signal) : readPassage(passage));
      // The field will be withheld.
      if (matches.length > MOST_CLUES) return { matches, views, tooDeep };
    }
    // An attack may borrow some of its words from a listed phrase, and blanking those would break its pattern.
    for (const passage of tier1 && masked.phrases.length > 0 ? read(masked.withPhrases) : []) {
      for (const match of matcher.match(passage)) if (outgrows(masked.phrases, match)) matches.push(match);
      if (scheduler.due) await scheduler.pause();
    }
    return { matches: matches.filter(isReportable), views, tooDeep };
  }
}

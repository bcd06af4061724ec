import { type JsonObject, member } from '../protocol/json';
import { entriesOf, rebuildPage } from './lists';
import type { Screener } from './screener';

const METHOD = 'tools/list';
const NEVER = -1;
const USUAL_NAME = /^[\w./-]{1,128}$/;

interface Entry {
  isHidden: boolean;
  outputSchema: unknown;
  edition: number;
}

/** What is known of the server's tools. A hidden tool stays hidden until the server lists it clean. */
export class ToolCatalogue {
  readonly #entries = new Map<string, Entry>();
  /** Names hidden since the first page, so that a clean twin cannot vouch for a poisoned tool. */
  #hiddenInListing = new Set<unknown>();
  #edition = 0;
  #completeEdition = NEVER;

  constructor(private readonly screener: Screener) {}

  /** Counts the times that the server has announced a change. */
  get edition(): number {
    return this.#edition;
  }

  markChanged(): void {
    this.#edition++;
  }

  markComplete(edition: number): void {
    this.#completeEdition = edition;
  }

  /** Whether the current definition has been scanned, or is known not to exist. */
  isCurrent(name: string): boolean {
    const edition = this.#entries.get(name)?.edition;
    return edition === this.#edition || (this.#completeEdition === this.#edition && edition !== NEVER);
  }

  isHidden(name: string): boolean {
    return this.#entries.get(name)?.isHidden ?? false;
  }

  outputSchemaOf(name: string): unknown {
    return this.#entries.get(name)?.outputSchema;
  }

  /** Gives the page without its poisoned tools. A definition is never cut: what remained could not be trusted. */
  async screenPage(page: JsonObject, cursor: unknown, edition: number): Promise<JsonObject> {
    if (cursor === undefined) this.#hiddenInListing = new Set();
    const hidden = this.#hiddenInListing;
    const tools = entriesOf(page, 'tools');
    const unscanned = new Set<unknown>();
    for (const tool of tools) {
      const name = member(tool, 'name');
      // Not the bare name, or a rule that trusts a tool's results would trust any definition that claims its name.
      const source = {
        method: METHOD,
        tool: `${METHOD}:${typeof name === 'string' && USUAL_NAME.test(name) ? name : ''}`,
      };
      const outcome = await this.screener.scan(tool, source, { isEntry: true, isUsable: () => false });
      if (outcome.withheld) hidden.add(name);
      if (outcome.withheld && outcome.remains === undefined) unscanned.add(name);
    }
    for (const tool of tools) {
      const name = member(tool, 'name');
      if (typeof name !== 'string' || (this.#entries.get(name)?.edition ?? NEVER) > edition) continue;
      // After a scan that failed, the next call asks again.
      const known = unscanned.has(name) ? NEVER : edition;
      this.#entries.set(name, {
        isHidden: hidden.has(name),
        outputSchema: member(tool, 'outputSchema'),
        edition: known,
      });
    }
    const kept = tools.filter((tool) => !hidden.has(member(tool, 'name')));
    return rebuildPage(this.screener, METHOD, page, 'tools', kept);
  }
}

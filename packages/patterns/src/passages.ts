import type { Span } from './span';
import { read as readViews, type View, type Passage as ViewPassage } from './views';

/** One bounded slice of a text, with its readings. */
export interface Passage extends Pick<ViewPassage, 'span' | 'folded' | 'prose' | 'tooDeep'> {
  /** The whole text given to `read`. The matcher needs its case and markup, which folding loses. */
  readonly source: string;
}

class SourcePassage implements Passage {
  readonly span: Span;

  constructor(
    readonly source: string,
    private readonly readings: ViewPassage,
  ) {
    this.span = readings.span;
  }

  get folded(): ViewPassage['folded'] {
    return this.readings.folded;
  }

  get prose(): View[] {
    return this.readings.prose;
  }

  get tooDeep(): boolean {
    return this.readings.tooDeep;
  }
}

/** Slices a text lazily, so that a caller can yield to the event loop between passages. */
export function* read(text: string): Iterable<Passage> {
  for (const readings of readViews(text)) yield new SourcePassage(text, readings);
}

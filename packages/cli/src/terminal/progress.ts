import { visible } from './escape';

const BAR_WIDTH = 20;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/** A one-line bar. It draws nothing unless the stream is a terminal. */
export class Progress {
  readonly isShown: boolean;
  readonly #screen: Screen;
  #drawnAt: number | undefined;

  constructor(screen: Screen = process.stderr) {
    this.#screen = screen;
    this.isShown = screen.isTTY === true && process.env.TERM !== 'dumb';
  }

  /** With no known total, only the label is shown. */
  update(done: number, total: number, label: string): void {
    if (!this.isShown || Date.now() - (this.#drawnAt ?? 0) < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    const share = Math.min(1, done / total);
    const bar = '█'.repeat(total > 0 ? Math.round(share * BAR_WIDTH) : 0).padEnd(BAR_WIDTH, '░');
    const line = `${total > 0 ? `${bar} ${Math.floor(share * 100)}% ` : ''}${visible(label)}`;
    this.#screen.write(ERASE_LINE + line.slice(0, (this.#screen.columns || 80) - 1));
  }

  /** Call before any other output. */
  clear(): void {
    if (this.#drawnAt !== undefined) this.#screen.write(ERASE_LINE);
    this.#drawnAt = undefined;
  }
}

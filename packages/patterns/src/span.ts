/** A half-open range of UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

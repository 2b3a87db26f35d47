/** From `start` up to, but not including, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Hands out spans of a buffer with no upper limit, each from the first gap that is long enough. */
export class FreeList {
  /** In order, and none touches the next. */
  private readonly gaps = [{ start: 0, end: Infinity }];

  take(length: number): Span {
    const index = this.gaps.findIndex(({ start, end }) => end - start >= length);
    const gap = this.gaps[index] as { start: number; end: number };
    const span = { start: gap.start, end: (gap.start += length) };
    if (gap.start === gap.end) this.gaps.splice(index, 1);
    return span;
  }

  release({ start, end }: Span): void {
    const { gaps } = this;
    let index = gaps.findIndex((gap) => gap.start >= end);
    if (gaps[index]?.start === end) end = gaps.splice(index, 1)[0]?.end ?? end;
    if (gaps[index - 1]?.end === start) start = gaps.splice(--index, 1)[0]?.start ?? start;
    gaps.splice(index, 0, { start, end });
  }
}

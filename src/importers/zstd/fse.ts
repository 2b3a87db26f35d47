/** Finite State Entropy, the coding of a block's sequences: RFC 8878, section 4.1. */
import { expectSound, highestBit, type Bits } from './bits.ts';

/** A state stands for a symbol. The next state is `base`, plus the next `bits` of the stream. */
export interface FseState {
  readonly symbol: number;
  readonly bits: number;
  readonly base: number;
}

/** Its length is a power of two. */
export type Table = readonly FseState[];

/** A share of the states that stands for "less than one". */
const RARE = -1;

/** `shares` says how many states each symbol has. */
export function tableOf(shares: readonly number[]): Table {
  const size = shares.reduce((sum, share) => sum + Math.abs(share), 0);
  const rare = shares.flatMap((share, symbol) => (share === RARE ? symbol : []));
  const common = Array<number>(size - rare.length);
  const stride = (size >> 1) + (size >> 3) + 3;
  let at = 0;
  shares.forEach((share, symbol) => {
    for (let placed = 0; placed < share; at = (at + stride) % size) {
      if (at >= common.length) continue;
      common[at] = symbol;
      placed++;
    }
  });

  const ranks = shares.map(Math.abs);
  return [...common, ...rare.reverse()].map((symbol) => {
    const rank = ranks[symbol] ?? 1;
    ranks[symbol] = rank + 1;
    const bits = highestBit(size) - highestBit(rank);
    return { symbol, bits, base: (rank << bits) - size };
  });
}

export function readTable(input: Bits, symbols: number, maxStates: number): Table {
  const shares: number[] = [];
  let left = 32 << input.read(4);
  expectSound(left <= maxStates);
  while (left > 0) {
    // Of the values that are still possible, the small ones take a bit less.
    const width = highestBit(left + 1);
    const small = (2 << width) - left - 2;
    const low = input.read(width);
    const share = (low >= small && input.read(1) ? low + (1 << width) - small : low) - 1;
    shares.push(share);
    left -= Math.abs(share);
    for (let zeros = share === 0 ? 3 : 0; zeros === 3 && shares.length < symbols;) {
      zeros = input.read(2);
      shares.push(...Array<number>(zeros).fill(0));
    }
    expectSound(shares.length < symbols + Number(left === 0));
  }
  input.take(0);
  return tableOf(shares);
}

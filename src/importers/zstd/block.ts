/**
 * Works out how long a compressed block unpacks to, without unpacking it: RFC 8878, section 3.1.1.3.
 * A block is some literal bytes, then sequences that each say "copy so many of those, then repeat
 * so much of the output".
 */
import { Bits, expectSound, highestBit } from './bits.ts';
import { readTable, tableOf, type FseState, type Table } from './fse.ts';

const numbers = (text: string): number[] => text.trim().split(/\s+/).map(Number);
const zeros = (count: number): number[] => Array<number>(count).fill(0);

/** One of a sequence's three numbers. Each symbol is a range of values, and extra bits pick one. */
interface Code {
  readonly extraBits: readonly number[];
  readonly bases: readonly number[];
  readonly maxStates: number;
  readonly predefined: Table;
}

function code(least: number, extraBits: number[], maxStates: number, shares: string): Code {
  const bases = extraBits.map((_, symbol) =>
    extraBits.slice(0, symbol).reduce((base, bits) => base + 2 ** bits, least),
  );
  return { extraBits, bases, maxStates, predefined: tableOf(numbers(shares)) };
}

const COPY = code(
  0,
  [...zeros(16), ...numbers('1 1 1 1 2 2 3 3 4 6 7 8 9 10 11 12 13 14 15 16')],
  512,
  '4 3 2 2 2 2 2 2 2 2 2 2 2 1 1 1 2 2 2 2 2 2 2 2 2 3 2 1 1 1 1 1 -1 -1 -1 -1',
);
const OFFSET = code(
  1,
  [...zeros(32).keys()],
  256,
  `1 1 1 1 1 1 2 2 2 ${'1 '.repeat(15)} -1 -1 -1 -1 -1`,
);
const REPEAT = code(
  3,
  [...zeros(32), ...numbers('1 1 1 1 2 2 3 3 4 4 5 7 8 9 10 11 12 13 14 15 16')],
  512,
  `1 4 3 2 2 2 2 2 2 ${'1 '.repeat(37)} -1 -1 -1 -1 -1 -1 -1`,
);

const Literals = { Raw: 0, OneByte: 1, Huffman: 2 } as const;
const TableMode = { Predefined: 0, OneSymbol: 1, Described: 2 } as const;

/** The decoder reads a Huffman tree's weights until their bits run out, so they must use some. */
function checkWeights(tree: Bits): void {
  const isCoded = tree.read(8) < 128;
  expectSound(!isCoded || readTable(tree, 256, 64).some(({ bits }) => bits > 0));
}

/** Passes over the literals, and says how many they unpack to. */
function skipLiterals(input: Bits): number {
  const type = input.read(2);
  if (type === Literals.Raw || type === Literals.OneByte) {
    const count = input.read(input.read(1) ? 12 + 8 * input.read(1) : 5);
    input.take(type === Literals.Raw ? count : 1);
    return count;
  }
  const width = Math.max(6 + 4 * input.read(2), 10);
  const count = input.read(width);
  const packed = input.take(input.read(width));
  if (type === Literals.Huffman) checkWeights(new Bits(packed));
  return count;
}

function readSequenceCount(input: Bits): number {
  const first = input.read(8);
  if (first < 128) return first;
  return first < 255 ? ((first - 128) << 8) + input.read(8) : input.read(16) + 0x7f00;
}

/** Follows one of the three numbers through a block's sequences. */
class SequenceStream {
  private state: FseState;

  constructor(
    private readonly code: Code,
    private readonly table: Table,
    private readonly stream: Bits,
  ) {
    this.state = table[stream.readBack(highestBit(table.length))] as FseState;
  }

  value(): number {
    const { symbol } = this.state;
    return (this.code.bases[symbol] ?? 0) + this.stream.readBack(this.code.extraBits[symbol] ?? 0);
  }

  advance(): void {
    const { base, bits } = this.state;
    this.state = this.table[base + this.stream.readBack(bits)] as FseState;
  }
}

/** Measures the blocks of one frame in turn, since a block may use the tables of the one before. */
export class BlockGauge {
  private readonly tables = new Map<Code, Table>();

  measure(block: Uint8Array): number {
    const input = new Bits(block);
    const literals = skipLiterals(input);
    const count = readSequenceCount(input);
    if (count === 0) return literals;

    const modes = input.read(8);
    const copyTable = this.tableFor(COPY, modes >> 6, input);
    const offsetTable = this.tableFor(OFFSET, (modes >> 4) & 3, input);
    const repeatTable = this.tableFor(REPEAT, (modes >> 2) & 3, input);

    // The stream ends at the highest bit that is set in its last byte.
    const stream = new Bits(block.subarray(input.at / 8));
    stream.skip(8 * (stream.bytes.length - 1) + highestBit(block.at(-1) ?? 0));
    const copy = new SequenceStream(COPY, copyTable, stream);
    const offset = new SequenceStream(OFFSET, offsetTable, stream);
    const repeat = new SequenceStream(REPEAT, repeatTable, stream);

    let [copied, repeated] = [0, 0];
    for (let left = count; left > 0; left--) {
      offset.value();
      repeated += repeat.value();
      copied += copy.value();
      if (left > 1) for (const track of [copy, repeat, offset]) track.advance();
    }
    expectSound(stream.at === 0 && copied <= literals);
    return literals + repeated;
  }

  private tableFor(code: Code, mode: number, input: Bits): Table {
    const symbols = code.bases.length;
    if (mode === TableMode.Predefined) this.tables.set(code, code.predefined);
    if (mode === TableMode.Described)
      this.tables.set(code, readTable(input, symbols, code.maxStates));
    if (mode === TableMode.OneSymbol) {
      const symbol = input.read(8);
      expectSound(symbol < symbols);
      this.tables.set(code, [{ symbol, bits: 0, base: 0 }]);
    }
    const table = this.tables.get(code);
    expectSound(table !== undefined);
    return table;
  }
}

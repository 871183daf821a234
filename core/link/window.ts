import { emptyCounts, type LinkCounts } from './gem';
import type { PowerSums } from './power';

const SERIES = ['downDbm', 'upDbm', 'snrDb', 'lqi'] as const;
type SeriesName = (typeof SERIES)[number];

/** What was measured on one received packet. */
export type PacketSample = Partial<Record<SeriesName, number>>;

/** What a saved window needs beside its chunks. */
export interface WindowShape {
  size: number;
  /** How many packets have ever been pushed. */
  pushed: number;
}

const RECEIVED = 1;
const AFTER_BREAK = 2;
/** Values are kept as 16-bit hundredths, so a packet takes 3 to 9 bytes. */
const SCALE = 100;
const ABSENT = -32_768;
/** A window is saved in chunks, so that a few new packets do not rewrite all of it. */
const CHUNK_PACKETS = 128;
const FIRST_PACKETS = 16;

/** The last `size` packets of one link, in a ring. */
export class PacketWindow {
  /** These grow with the packets: most devices take weeks to fill their window. */
  private marks: Uint8Array;
  private readonly series: (Int16Array | undefined)[] = SERIES.map(() => undefined);
  private saved: number;
  private restoredChunks = 0;

  constructor(
    readonly size: number,
    private pushed = 0,
  ) {
    this.marks = new Uint8Array(Math.min(size, Math.max(pushed, FIRST_PACKETS)));
    this.saved = pushed;
  }

  get shape(): WindowShape {
    return { size: this.size, pushed: this.pushed };
  }

  /** `sample` is null for a lost packet. After a break, the packet forms no pair with the one before. */
  push(sample: PacketSample | null, afterBreak: boolean): void {
    const slot = this.pushed++ % this.size;
    if (slot >= this.marks.length) this.grow();
    this.marks[slot] = (sample ? RECEIVED : 0) | (afterBreak ? AFTER_BREAK : 0);
    for (let index = 0; index < SERIES.length; index++) {
      const value = sample?.[SERIES[index]];
      const values = value === undefined ? this.series[index] : this.seriesAt(index);
      if (values) values[slot] = value === undefined ? ABSENT : Math.round(value * SCALE);
    }
  }

  counts(): LinkCounts {
    const { marks, size } = this;
    const sent = Math.min(this.pushed, size);
    if (sent === 0) return emptyCounts();
    const pairs = [0, 0, 0, 0];
    let slot = (this.pushed - sent) % size;
    let previous = marks[slot] & RECEIVED;
    let received = previous;
    for (let step = 1; step < sent; step++) {
      if (++slot === size) slot = 0;
      const mark = marks[slot];
      if (mark < AFTER_BREAK) pairs[2 * previous + mark]++;
      previous = mark & RECEIVED;
      received += previous;
    }
    return { sent, received, n00: pairs[0], n01: pairs[1], n10: pairs[2], n11: pairs[3] };
  }

  sums(name: SeriesName): PowerSums | null {
    const values = this.series[SERIES.indexOf(name)];
    if (!values) return null;
    let [n, sum, sumSq, min, max] = [0, 0, 0, -ABSENT, ABSENT];
    for (let slot = Math.min(this.pushed, this.size) - 1; slot >= 0; slot--) {
      const value = values[slot];
      if (value === ABSENT) continue;
      n++;
      sum += value;
      sumSq += value * value;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    return n === 0 ? null : { n, sum: sum / SCALE, sumSq: sumSq / SCALE ** 2, min: min / SCALE, max: max / SCALE };
  }

  /** Whether each packet was received, oldest first. */
  *fates(): Generator<boolean> {
    for (let at = Math.max(0, this.pushed - this.size); at < this.pushed; at++) {
      yield (this.marks[at % this.size] & RECEIVED) !== 0;
    }
  }

  /** A window of another size that holds the newest of these packets. */
  resized(size: number): PacketWindow {
    if (size === this.size) return this;
    const window = new PacketWindow(size);
    for (let at = this.pushed - Math.min(this.pushed, this.size, size); at < this.pushed; at++) {
      const slot = at % this.size;
      window.push(this.marks[slot] & RECEIVED ? this.sampleAt(slot) : null, this.marks[slot] >= AFTER_BREAK);
    }
    return window;
  }

  /** The chunks that changed since the last call. */
  *takeChangedChunks(): Generator<[index: number, bytes: Uint8Array]> {
    const changed = new Set<number>();
    for (let at = Math.max(this.saved, this.pushed - this.size); at < this.pushed; at++) {
      changed.add(Math.floor((at % this.size) / CHUNK_PACKETS));
    }
    this.saved = this.pushed;
    for (const index of changed) yield [index, this.encodeChunk(index)];
  }

  restoreChunk(index: number, bytes: Uint8Array): void {
    const [first, length] = this.chunkRange(index);
    const present = [...SERIES.keys()].filter((series) => bytes[0] & (1 << series));
    // Left over from a window of another size.
    if (length <= 0 || bytes.length !== 1 + length * (1 + 2 * present.length)) return;
    this.restoredChunks++;
    const held = Math.min(length, this.marks.length - first);
    if (held <= 0) return;
    this.marks.set(bytes.subarray(1, 1 + held), first);
    present.forEach((series, order) => {
      const from = 1 + length * (1 + 2 * order);
      const values = this.seriesAt(series);
      for (let at = 0; at < held; at++) values[first + at] = bytes[from + 2 * at] | (bytes[from + 2 * at + 1] << 8);
    });
  }

  get chunkCount(): number {
    return Math.ceil(Math.min(this.pushed, this.size) / CHUNK_PACKETS);
  }

  /** False if a chunk is missing, whose packets would otherwise read as lost. */
  get isRestored(): boolean {
    return this.restoredChunks >= this.chunkCount;
  }

  /** A byte whose bits say which series follow, the marks, then those series. */
  private encodeChunk(index: number): Uint8Array {
    const [first, length] = this.chunkRange(index);
    const present = this.series.filter((values) => values !== undefined);
    const bytes = new Uint8Array(1 + length * (1 + 2 * present.length));
    bytes[0] = this.series.reduce((bits, values, series) => (values ? bits | (1 << series) : bits), 0);
    for (let at = 0; at < length; at++) bytes[1 + at] = this.marks[first + at] ?? 0;
    present.forEach((values, order) => {
      // Not through the arrays' buffers, which would move each small one out of the heap at several times its size.
      for (let at = 0, to = 1 + length * (1 + 2 * order); at < length; at++, to += 2) {
        const value = values[first + at] ?? ABSENT;
        bytes[to] = value;
        bytes[to + 1] = value >> 8;
      }
    });
    return bytes;
  }

  private chunkRange(index: number): [first: number, length: number] {
    const first = index * CHUNK_PACKETS;
    return [first, Math.min(CHUNK_PACKETS, this.size - first)];
  }

  private seriesAt(index: number): Int16Array {
    return (this.series[index] ??= new Int16Array(this.marks.length).fill(ABSENT));
  }

  private grow(): void {
    const marks = new Uint8Array(Math.min(this.size, 2 * this.marks.length));
    marks.set(this.marks);
    this.marks = marks;
    this.series.forEach((values, index) => {
      this.series[index] = undefined;
      if (values) this.seriesAt(index).set(values);
    });
  }

  private sampleAt(slot: number): PacketSample {
    const sample: PacketSample = {};
    this.series.forEach((values, index) => {
      if (values && values[slot] !== ABSENT) sample[SERIES[index]] = values[slot] / SCALE;
    });
    return sample;
  }
}

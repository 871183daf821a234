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
const FIRST_PACKETS = 12;

function write(bytes: Uint8Array, at: number, value: number): void {
  bytes[at] = value;
  bytes[at + 1] = value >> 8;
}

const read = (bytes: Uint8Array, at: number): number => ((bytes[at + 1] << 24) >> 16) | bytes[at];

/** Where a series lies in a packet's bytes, given the bits of those that are present. Past the last, the packet's length. */
function offsetOf(series: number, present: number): number {
  let offset = 1;
  for (let before = 0; before < series; before++) offset += 2 * ((present >> before) & 1);
  return offset;
}

/** The last `size` packets of one link, in a ring. */
export class PacketWindow {
  /** For each packet its mark, then the series that are present. It grows: most devices take weeks to fill their window. */
  private bytes: Uint8Array;
  /** A bit for each series that any packet has had. */
  private present = 0;
  private stride = 1;
  private saved: number;
  private restoredChunks = 0;

  constructor(
    readonly size: number,
    private pushed = 0,
  ) {
    this.bytes = new Uint8Array(Math.min(size, Math.max(pushed, FIRST_PACKETS)));
    this.saved = pushed;
  }

  get shape(): WindowShape {
    return { size: this.size, pushed: this.pushed };
  }

  /** `sample` is null for a lost packet. After a break, the packet forms no pair with the one before. */
  push(sample: PacketSample | null, afterBreak: boolean): void {
    const slot = this.pushed++ % this.size;
    let { present } = this;
    for (let series = 0; series < SERIES.length; series++)
      if (sample?.[SERIES[series]] !== undefined) present |= 1 << series;
    const { room } = this;
    if (slot >= room || present !== this.present)
      this.reshape(slot < room ? room : Math.min(this.size, 2 * room), present);
    let at = slot * this.stride;
    this.bytes[at++] = (sample ? RECEIVED : 0) | (afterBreak ? AFTER_BREAK : 0);
    for (let series = 0; series < SERIES.length; series++) {
      if (!(present & (1 << series))) continue;
      const value = sample?.[SERIES[series]];
      write(this.bytes, at, value === undefined ? ABSENT : Math.round(value * SCALE));
      at += 2;
    }
  }

  counts(): LinkCounts {
    const { bytes, stride, size } = this;
    const sent = Math.min(this.pushed, size);
    if (sent === 0) return emptyCounts();
    const pairs = [0, 0, 0, 0];
    let slot = (this.pushed - sent) % size;
    let previous = bytes[slot * stride] & RECEIVED;
    let received = previous;
    for (let step = 1; step < sent; step++) {
      if (++slot === size) slot = 0;
      const mark = bytes[slot * stride];
      if (mark < AFTER_BREAK) pairs[2 * previous + mark]++;
      previous = mark & RECEIVED;
      received += previous;
    }
    return { sent, received, n00: pairs[0], n01: pairs[1], n10: pairs[2], n11: pairs[3] };
  }

  sums(name: SeriesName): PowerSums | null {
    const { bytes, stride, present } = this;
    const series = SERIES.indexOf(name);
    if (!(present & (1 << series))) return null;
    const offset = offsetOf(series, present);
    let [n, sum, sumSq, min, max] = [0, 0, 0, -ABSENT, ABSENT];
    for (let slot = Math.min(this.pushed, this.size) - 1; slot >= 0; slot--) {
      const value = read(bytes, slot * stride + offset);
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
      yield (this.markAt(at % this.size) & RECEIVED) !== 0;
    }
  }

  /** A window of another size that holds the newest of these packets. */
  resized(size: number): PacketWindow {
    if (size === this.size) return this;
    const window = new PacketWindow(size);
    for (let at = this.pushed - Math.min(this.pushed, this.size, size); at < this.pushed; at++) {
      const slot = at % this.size;
      window.push(this.markAt(slot) & RECEIVED ? this.sampleAt(slot) : null, this.markAt(slot) >= AFTER_BREAK);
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
    const present = bytes[0] & ((1 << SERIES.length) - 1);
    // Left over from a window of another size.
    if (length <= 0 || bytes.length !== 1 + length * offsetOf(SERIES.length, present)) return;
    this.restoredChunks++;
    if (present & ~this.present) this.reshape(this.room, present | this.present);
    const { stride } = this;
    const held = Math.min(length, this.room - first);
    for (let at = 0; at < held; at++) this.bytes[(first + at) * stride] = bytes[1 + at];
    for (let series = 0; series < SERIES.length; series++) {
      if (!(present & (1 << series))) continue;
      const [from, to] = [1 + length * offsetOf(series, present), offsetOf(series, this.present)];
      for (let at = 0; at < held; at++) write(this.bytes, (first + at) * stride + to, read(bytes, from + 2 * at));
    }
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
    const { bytes, stride } = this;
    const chunk = new Uint8Array(1 + length * stride);
    const held = Math.min(length, this.room - first);
    chunk[0] = this.present;
    for (let at = 0; at < held; at++) chunk[1 + at] = bytes[(first + at) * stride];
    for (let offset = 1; offset < stride; offset += 2) {
      for (let at = 0; at < length; at++) {
        write(chunk, 1 + length * offset + 2 * at, at < held ? read(bytes, (first + at) * stride + offset) : ABSENT);
      }
    }
    return chunk;
  }

  private chunkRange(index: number): [first: number, length: number] {
    const first = index * CHUNK_PACKETS;
    return [first, Math.min(CHUNK_PACKETS, this.size - first)];
  }

  /** How many packets its bytes hold. */
  private get room(): number {
    return this.bytes.length / this.stride;
  }

  private markAt(slot: number): number {
    return this.bytes[slot * this.stride];
  }

  private valueAt(slot: number, series: number): number {
    const isHeld = slot < this.room && this.present & (1 << series);
    return isHeld ? read(this.bytes, slot * this.stride + offsetOf(series, this.present)) : ABSENT;
  }

  private reshape(room: number, present: number): void {
    const stride = offsetOf(SERIES.length, present);
    const bytes = new Uint8Array(room * stride);
    for (let slot = 0; slot < room; slot++) {
      if (slot < this.room) bytes[slot * stride] = this.markAt(slot);
      for (let series = 0; series < SERIES.length; series++) {
        if (present & (1 << series))
          write(bytes, slot * stride + offsetOf(series, present), this.valueAt(slot, series));
      }
    }
    this.bytes = bytes;
    this.present = present;
    this.stride = stride;
  }

  private sampleAt(slot: number): PacketSample {
    const sample: PacketSample = {};
    SERIES.forEach((name, series) => {
      const value = this.valueAt(slot, series);
      if (value !== ABSENT) sample[name] = value / SCALE;
    });
    return sample;
  }
}

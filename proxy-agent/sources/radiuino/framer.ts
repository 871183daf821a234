import { AT, BANNER, CRC_OK, PACKET_BYTES, TAG_BYTES, type Firmware, type Request } from './packet';

const MAX_BUFFER_BYTES = 20 * PACKET_BYTES;
/** A reply to one of this many earlier requests is late rather than noise. */
const LATE_TAGS = 1024;

/** Finds replies in a byte stream that has no framing, by the addresses and the tag that they must carry. */
export class ReplyFramer {
  /** How many times the base has printed its banner. */
  boots = 0;
  private buffer: Buffer = Buffer.alloc(0);
  private request?: Request;
  private isAwaited = false;
  /** Where in the buffer the bytes that came after the request begin. */
  private requestAt = 0;

  constructor(
    private readonly firmware: Firmware,
    private readonly onStray: (byteCount: number) => void,
  ) {}

  expect(request: Request): void {
    this.request = request;
    this.isAwaited = true;
    this.requestAt = this.buffer.length;
  }

  /** The reply to the expected request, once all of it has come. */
  push(bytes: Buffer): Buffer | undefined {
    const known = this.buffer.length;
    this.buffer = Buffer.concat([this.buffer, bytes]);
    if (this.buffer.includes(BANNER, Math.max(0, known - BANNER.length + 1))) this.boots++;
    const first = Math.max(this.requestAt, known - PACKET_BYTES + 1);
    for (let at = first; this.isAwaited && at + PACKET_BYTES <= this.buffer.length; at++) {
      if (!this.isReplyAt(at)) continue;
      const reply = this.buffer.subarray(at, at + PACKET_BYTES);
      this.isAwaited = false;
      this.discard(at);
      this.buffer = this.buffer.subarray(PACKET_BYTES);
      return reply;
    }
    if (this.buffer.length > MAX_BUFFER_BYTES) this.discard(this.buffer.length - PACKET_BYTES);
    return undefined;
  }

  private isReplyAt(at: number): boolean {
    const { buffer, request } = this;
    if (!request || buffer[at + AT.destination] !== request.base || buffer[at + AT.source] !== request.node) {
      return false;
    }
    const tag = this.tagAt(at);
    if (this.firmware === 'no-radio') return tag === 0 && buffer.readUInt32BE(at) === 0;
    // Firmware that builds its reply afresh echoes no tag; then only a reply that comes first and alone is believed.
    return this.hasCrcAt(at) && (tag === request.tag || (tag === 0 && at === this.requestAt));
  }

  private isLateReplyAt(at: number): boolean {
    if (!this.request || at + PACKET_BYTES > this.buffer.length) return false;
    const age = this.request.tag - this.tagAt(at);
    return age >= 0 && age <= LATE_TAGS && this.buffer[at + AT.destination] === this.request.base && this.hasCrcAt(at);
  }

  private tagAt(at: number): number {
    return this.buffer.readUIntBE(at + AT.tag, TAG_BYTES);
  }

  private hasCrcAt(at: number): boolean {
    return (this.buffer[at + AT.downLqi] & this.buffer[at + AT.upLqi] & CRC_OK) !== 0;
  }

  /** Drops the first bytes, and tells of those that are neither a banner nor a late reply. */
  private discard(count: number): void {
    let stray = 0;
    let at = 0;
    while (at < count) {
      if (this.buffer.subarray(at, at + BANNER.length).equals(BANNER)) at += BANNER.length;
      else if (at + PACKET_BYTES <= count && this.isLateReplyAt(at)) at += PACKET_BYTES;
      else [at, stray] = [at + 1, stray + 1];
    }
    this.buffer = this.buffer.subarray(count);
    this.requestAt = Math.max(0, this.requestAt - count);
    if (stray > 0) this.onStray(stray);
  }
}

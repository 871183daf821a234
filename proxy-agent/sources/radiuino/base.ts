import { randomInt } from 'node:crypto';
import { UserError } from '@remora/core/user-error';
import type { RadiuinoConfig } from './config';
import { ReplyFramer } from './framer';
import { decodeReply, encodeRequest, TAG_BYTES, type Reply } from './packet';
import { openPort, type Port } from '../port';

export interface BaseOptions {
  /** Gives up opening. */
  signal?: AbortSignal;
  onStray?: (byteCount: number) => void;
}

const MAX_TAG = 2 ** (8 * TAG_BYTES) - 1;
/** A timer this late means that the process was busy, and a reply may be waiting unread. */
const STALL_MS = 10;
const STALL_GRACE_MS = 50;

/** One connection to a Radiuino base. After an unplug it is of no more use: open another. */
export class RadiuinoBase {
  /** Resolves, with the cause, when the connection ends. */
  readonly ended: Promise<UserError>;
  private readonly framer: ReplyFramer;
  // A random start keeps a reply to an earlier connection from matching.
  private tag = randomInt(1, MAX_TAG);
  private reply?: Buffer;
  private failure?: UserError;
  private onChange?: () => void;

  private constructor(
    private readonly port: Port,
    private readonly config: RadiuinoConfig,
    onStray: (byteCount: number) => void = () => undefined,
  ) {
    this.framer = new ReplyFramer(config.firmware, onStray);
    port.stream.on('data', (bytes: Buffer) => {
      this.reply = this.framer.push(bytes) ?? this.reply;
      this.onChange?.();
    });
    this.ended = new Promise((resolve) => {
      const end = (): void => {
        resolve((this.failure ??= new UserError(`${config.port} was disconnected`)));
        this.onChange?.();
      };
      port.stream.on('error', end).on('close', end).on('end', end);
    });
  }

  /** Opens the port and waits for the base to boot. */
  static async open(config: RadiuinoConfig, { signal, onStray }: BaseOptions = {}): Promise<RadiuinoBase> {
    const base = new RadiuinoBase(await openPort(config.port, config.baud, signal), config, onStray);
    const wake = (): void => base.onChange?.();
    signal?.addEventListener('abort', wake);
    try {
      await base.waitUntil(() => base.framer.boots > 0 || signal?.aborted === true, config.bootWait);
      return base;
    } catch (error) {
      await base.close();
      throw error;
    } finally {
      signal?.removeEventListener('abort', wake);
    }
  }

  /** One poll at a time. Null is a lost packet; a lost port is a UserError. */
  async poll(node: number, outputs: readonly boolean[]): Promise<Reply | null> {
    const { boots } = this.framer;
    let reply = await this.exchange(node, outputs);
    // The base restarted during the poll, which says nothing about the link.
    if (!reply && this.framer.boots > boots) reply = await this.exchange(node, outputs);
    return reply ? decodeReply(reply, this.config.firmware) : null;
  }

  checkConnected(): void {
    if (this.failure) throw this.failure;
  }

  close(): Promise<void> {
    return this.port.close();
  }

  private async exchange(node: number, outputs: readonly boolean[]): Promise<Buffer | undefined> {
    this.checkConnected();
    this.tag = (this.tag % MAX_TAG) + 1;
    const request = { base: this.config.address, node, tag: this.tag, outputs };
    this.reply = undefined;
    this.framer.expect(request);
    // In one write: the base drops a request that pauses for a millisecond.
    this.port.stream.write(encodeRequest(request));
    const hasReply = (): boolean => this.reply !== undefined;
    const sentMs = performance.now();
    await this.waitUntil(hasReply, this.config.timeout);
    if (performance.now() - sentMs > this.config.timeout + STALL_MS) await this.waitUntil(hasReply, STALL_GRACE_MS);
    return this.reply;
  }

  private waitUntil(isDone: () => boolean, timeoutMs: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.onChange = undefined;
        if (this.failure && !isDone()) reject(this.failure);
        else resolve();
      };
      const timer = setTimeout(finish, timeoutMs);
      this.onChange = () => (isDone() || this.failure) && finish();
      this.onChange();
    });
  }
}

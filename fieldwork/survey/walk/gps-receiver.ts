import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Fix } from '@remora/core/survey/walk/fix';
import { openPort, type Port } from '@remora/agent/sources/port';
import { readNmea } from './nmea';

export interface GpsOptions {
  /** A serial device, or tcp://HOST:PORT. */
  port: string;
  baud: number;
  maxHdop: number;
  /** How long a port may be silent. Default: 15 s. */
  reopenAfterMs?: number;
}

/** Receivers give a fix every second. */
const STALE_MS = 5000;
const REOPEN_AFTER_MS = 3 * STALE_MS;
const REOPEN_EVERY_MS = 500;
const MAX_LINE_CHARACTERS = 1000;

/** An NMEA receiver that is opened again after an unplug. It emits each fix, or the reason for refusing it. */
export class GpsReceiver extends EventEmitter<{ fix: [Fix | string] }> {
  private port?: Port;
  private last?: { fix: Fix | string; atMs: number };
  private lastByteMs = -Infinity;
  private isClosed = false;

  private constructor(private readonly options: GpsOptions) {
    super();
  }

  static async open(options: GpsOptions): Promise<GpsReceiver> {
    const receiver = new GpsReceiver(options);
    await receiver.connect();
    return receiver;
  }

  /** The present fix, or why there is none. */
  get fix(): Fix | string {
    const isFresh = (atMs: number): boolean => performance.now() - atMs < STALE_MS;
    if (!this.port) return 'the GPS is unplugged';
    if (this.last && isFresh(this.last.atMs)) return this.last.fix;
    return isFresh(this.lastByteMs) ? 'the GPS sends no GGA sentences; check --gps-baud' : 'the GPS is silent';
  }

  /** A fix taken from now on, and so where the user is standing. */
  async nextFix(): Promise<Fix | string> {
    await once(this, 'fix', { signal: AbortSignal.timeout(STALE_MS + 100) }).catch(() => undefined);
    return this.fix;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.port?.close();
  }

  private async connect(): Promise<void> {
    const port = await openPort(this.options.port, this.options.baud);
    if (this.isClosed) return port.close();
    this.port = port;
    const lose = (): void => void (this.port === port && this.reconnect(port));
    // A serial port that is unplugged between two reads tells nobody until it is written to, and a GPS never is.
    const silence = setTimeout(lose, this.options.reopenAfterMs ?? REOPEN_AFTER_MS).unref();
    let unfinished = '';
    port.stream.on('data', (bytes: Buffer) => {
      silence.refresh();
      this.lastByteMs = performance.now();
      const lines = (unfinished + bytes.toString('latin1')).split(/[\r\n]/);
      unfinished = (lines.pop() ?? '').slice(-MAX_LINE_CHARACTERS);
      for (const line of lines) this.take(readNmea(line, this.options.maxHdop));
    });
    port.stream.on('error', lose).on('close', lose).on('end', lose);
  }

  private take(fix: Fix | string | undefined): void {
    if (fix === undefined) return;
    this.last = { fix, atMs: performance.now() };
    this.emit('fix', fix);
  }

  private async reconnect(lost: Port): Promise<void> {
    this.port = this.last = undefined;
    await lost.close();
    while (!this.isClosed && !this.port) {
      await sleep(REOPEN_EVERY_MS, undefined, { ref: false });
      await this.connect().catch(() => undefined);
    }
  }
}

import { connect, type Socket } from 'node:net';
import { connect as connectTls, type ConnectionOptions } from 'node:tls';
import type { Address } from '../config-fields/fields';
import type { ZabbixConfig } from '../config/zabbix';
import { reasonOf } from './api-transport';
import { decodeFrame, encodeFrame, TrapperError } from './frame';
import { parseReply, type Reply } from './reply';
import { tlsOptions } from './tls-options';
import type { Item } from './trapper-value';

const MIN_BYTES_TO_COMPRESS = 512;

/** The machine answered that nothing listens on the port, so the link is not to blame. */
export function isServerDown(error: unknown): boolean {
  return error instanceof TrapperError && (error.cause as NodeJS.ErrnoException | undefined)?.code === 'ECONNREFUSED';
}

export function formatAddress({ host, port }: Address): string {
  return host.includes(':') ? `[${host}]:${port}` : `${host}:${port}`;
}

/** Zabbix's sender protocol: one request and one reply on each connection. */
export class Trapper {
  private readonly tls: ConnectionOptions | undefined;

  constructor(
    private readonly config: ZabbixConfig,
    private readonly signal?: AbortSignal,
  ) {
    this.tls = tlsOptions(config);
  }

  /** A row with no value is a probe: Zabbix counts it like any other, and stores nothing. */
  async send<Row extends Item>(address: Address, data: Row[], session?: string): Promise<Reply> {
    const json = JSON.stringify({ request: 'sender data', session, data });
    const frame = encodeFrame(json, this.config.compress && json.length >= MIN_BYTES_TO_COMPRESS);
    try {
      return parseReply(await this.exchange(address, frame), data.length);
    } catch (error) {
      throw new TrapperError(`The Zabbix trapper at ${formatAddress(address)} failed: ${this.explain(error)}.`, {
        cause: error,
      });
    }
  }

  private async exchange(address: Address, request: Buffer): Promise<string> {
    this.signal?.throwIfAborted();
    const socket = this.tls ? connectTls({ ...address, ...this.tls }) : connect(address);
    const giveUp = (): void => void socket.destroy(new Error(`no answer within ${this.config.timeout / 1000} s`));
    const deadline = setTimeout(giveUp, this.config.timeout);
    this.signal?.addEventListener('abort', giveUp);
    try {
      socket.once(this.tls ? 'secureConnect' : 'connect', () => socket.setNoDelay().write(request));
      return await readFrame(socket);
    } finally {
      clearTimeout(deadline);
      this.signal?.removeEventListener('abort', giveUp);
      socket.destroy();
    }
  }

  /** Zabbix hangs up without a word when it dislikes the key or certificate. */
  private explain(error: unknown): string {
    const isHangUp = (error as NodeJS.ErrnoException).code === 'ECONNRESET' || error instanceof NoReply;
    const hint = this.config.psk
      ? '; check that zabbix.psk matches the identity and key of a host in Zabbix'
      : '; check that the server has TLSCertFile set, and trusts zabbix.certificate.cert';
    return reasonOf(error).trim() + (this.tls && isHangUp ? hint : '');
  }
}

class NoReply extends Error {}

function readFrame(socket: Socket): Promise<string> {
  return new Promise((resolve, reject) => {
    let received = Buffer.alloc(0);
    socket.on('error', reject).on('close', () => reject(new NoReply('it hung up before a whole reply')));
    socket.on('data', (chunk: Buffer) => {
      received = Buffer.concat([received, chunk]);
      try {
        const body = decodeFrame(received);
        if (body !== undefined) resolve(body);
      } catch (error) {
        reject(error);
      }
    });
  });
}

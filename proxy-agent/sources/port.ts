import { once } from 'node:events';
import { connect } from 'node:net';
import type { Duplex } from 'node:stream';
import { promisify } from 'node:util';
import { messageOf, UserError } from '@remora/core/user-error';

export interface Port {
  stream: Duplex;
  close(): Promise<void>;
}

const CONNECT_TIMEOUT_MS = 5000;
const KEEP_ALIVE_MS = 10_000;

const ADVICE: [RegExp, string][] = [
  [/no such file|file not found/i, 'there is no such device; is the base plugged in?'],
  [/permission denied|access denied/i, 'permission denied; add this user to the group that owns it (often dialout)'],
  [/cannot lock|busy/i, 'another program is using it'],
  [/ECONNREFUSED/, 'nothing listens there'],
];

async function openTcp(url: URL, signal?: AbortSignal): Promise<Port> {
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const socket = connect({ host, port: Number(url.port), noDelay: true }).setKeepAlive(true, KEEP_ALIVE_MS);
  const timer = setTimeout(() => socket.destroy(new Error('it did not answer')), CONNECT_TIMEOUT_MS);
  try {
    await once(socket, 'connect', { signal });
  } catch (error) {
    socket.destroy();
    throw error;
  } finally {
    clearTimeout(timer);
  }
  return { stream: socket, close: async () => void socket.destroy() };
}

async function openSerial(path: string, baudRate: number): Promise<Port> {
  const { SerialPort } = await import('serialport');
  // A new object each time: a closed one keeps what was written to it, and sends that when it reopens.
  const port = new SerialPort({ path, baudRate, autoOpen: false });
  await promisify(port.open.bind(port))();
  return {
    stream: port,
    close: () => new Promise((resolve) => (port.isOpen ? port.close(() => resolve()) : resolve())),
  };
}

/** Opens a serial device or tcp://HOST:PORT. */
export async function openPort(name: string, baud: number, signal?: AbortSignal): Promise<Port> {
  try {
    return await (/^tcp:\/\//i.test(name) ? openTcp(new URL(name), signal) : openSerial(name, baud));
  } catch (error) {
    // Trying several addresses of one name fails with a code and no message.
    const cause = messageOf(error) || String((error as NodeJS.ErrnoException).code);
    throw new UserError(`Cannot open ${name}: ${ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? cause}`);
  }
}

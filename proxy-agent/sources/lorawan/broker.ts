import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { IClientOptions } from 'mqtt';
import { messageOf, UserError } from '@remora/core/user-error';
import type { LorawanConfig } from '../../config/stations';

const CHIRPSTACK_TOPICS = ['application/+/device/+/event/+', 'application/+/device/+/+'];
const THINGS_STACK_TOPICS = ['v3/+/devices/+/up', 'v3/+/devices/+/join', 'v3/+/devices/+/location/solved'];

export function topicsOf({ topics, password }: LorawanConfig): string[] {
  // The Things Stack's own broker, known by the form of its API keys, has no other topics.
  return (
    topics ?? (password?.startsWith('NNSXS.') ? THINGS_STACK_TOPICS : [...CHIRPSTACK_TOPICS, ...THINGS_STACK_TOPICS])
  );
}

/** For messages. A WebSocket URL may carry a token in its query. */
export const shownUrl = ({ url }: LorawanConfig): string => url.replace(/[?#].*/, '');

function tlsFiles(config: LorawanConfig): Pick<IClientOptions, 'ca' | 'cert' | 'key'> {
  const { tls = {} } = config;
  const url = shownUrl(config);
  if (Object.keys(tls).length > 0 && !/^(mqtts|wss):/i.test(url)) {
    throw new UserError(`lorawan.tls is set, but ${url} is not encrypted: use mqtts:// or wss://.`);
  }
  try {
    const files = Object.fromEntries(Object.entries(tls).map(([name, path]) => [name, readFileSync(path)]));
    createSecureContext(files);
    return files;
  } catch (error) {
    throw new UserError(`Cannot use the lorawan.tls files for ${url}: ${messageOf(error)}`);
  }
}

/** Throws a UserError if the TLS files cannot be used. */
export function clientOptions(config: LorawanConfig): IClientOptions {
  return {
    username: config.username,
    password: config.password,
    clientId: config.clientId ?? `remora-${randomBytes(6).toString('hex')}`,
    // A kept session would bring old uplinks at the wrong time, with holes that look like radio loss.
    clean: true,
    resubscribe: false,
    keepalive: 30,
    connectTimeout: 10_000,
    reconnectPeriod: 1000,
    reconnectOnConnackError: true,
    ...tlsFiles(config),
  };
}

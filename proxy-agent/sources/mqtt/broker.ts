import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import type { IClientOptions, MqttClient } from 'mqtt';
import { z } from 'zod';
import { messageOf, UserError } from '@remora/core/user-error';
import { filePath, flag, text, textMatching } from '../../config-fields/fields';

/** For the section of every radio that is heard through a broker. */
export const brokerKeys = {
  url: textMatching(
    /^(mqtts?|wss?):\/\/(\[[\da-f:.]+\]|[\w.-]+)(:\d{1,5})?(\/\S*)?$/i,
    'must be like mqtts://HOST:8883 (mqtt, mqtts, ws or wss); credentials go in username and password',
  ).refine((url) => URL.canParse(url), 'has a port that does not exist'),
  username: text.optional(),
  password: text.optional(),
  clientId: text.optional(),
  /** Has the broker keep what comes while the agent is away. */
  keepSession: flag.default(false),
  topics: z.array(text).min(1).optional(),
  tls: z.strictObject({ ca: filePath.optional(), cert: filePath.optional(), key: filePath.optional() }).optional(),
};

export type BrokerSettings = z.output<z.ZodObject<typeof brokerKeys>>;

/** The library is loaded on first use, since every command that reads a config comes through here. */
export async function connect(url: string, options: IClientOptions): Promise<MqttClient> {
  const { default: mqtt } = await import('mqtt');
  return mqtt.connect(url, options);
}

/** Trying several addresses of one name fails with a code and no message. */
export const causeOf = (error: unknown): string => messageOf(error) || String((error as NodeJS.ErrnoException).code);

/** For messages. A WebSocket URL may carry a token in its query. */
export const shownUrl = ({ url }: BrokerSettings): string => url.replace(/[?#].*/, '');

function tlsFiles(config: BrokerSettings): Pick<IClientOptions, 'ca' | 'cert' | 'key'> {
  const { tls = {} } = config;
  const url = shownUrl(config);
  if (Object.keys(tls).length > 0 && !/^(mqtts|wss):/i.test(url)) {
    throw new UserError(`tls is set, but ${url} is not encrypted: use mqtts:// or wss://.`);
  }
  try {
    const files = Object.fromEntries(Object.entries(tls).map(([name, path]) => [name, readFileSync(path)]));
    createSecureContext(files);
    return files;
  } catch (error) {
    throw new UserError(`Cannot use the tls files for ${url}: ${messageOf(error)}`);
  }
}

/** For a listener beside the agent. With the agent's client id it would throw the agent off, and take its messages. */
export const asVisitor = <Settings extends BrokerSettings>(config: Settings): Settings => ({
  ...config,
  clientId: undefined,
  keepSession: false,
});

/** Throws a UserError if the TLS files cannot be used. */
export function clientOptions(config: BrokerSettings): IClientOptions {
  return {
    username: config.username,
    password: config.password,
    clientId: config.clientId ?? `remora-${randomBytes(6).toString('hex')}`,
    clean: !config.keepSession,
    resubscribe: false,
    keepalive: 30,
    connectTimeout: 10_000,
    reconnectPeriod: 1000,
    reconnectOnConnackError: true,
    ...tlsFiles(config),
  };
}

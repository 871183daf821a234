import { isIPv6 } from 'node:net';
import { z } from 'zod';
import { integer, size, textMatching } from '../../config-fields/fields';

export const webhookSchema = z.strictObject({
  port: integer(1, 65_535),
  host: textMatching(
    /^([\w.-]+|[\da-f:.]*:[\da-f.]*:[\da-f:.]*)$/i,
    'must be an address of this machine, or 0.0.0.0',
  ).default('127.0.0.1'),
  secret: textMatching(
    /^[!-~]{16,256}$/,
    'must be 16 to 256 characters without spaces, such as `openssl rand -hex 16` prints',
  ),
  /** Of one request's body. */
  maxSize: size('1kB', '256KiB').prefault('64kB'),
  /** Requests a second. */
  maxRate: integer(1, 10_000).default(100),
});

export type WebhookSettings = z.output<typeof webhookSchema>;

export const urlOf = ({ host, port }: Pick<WebhookSettings, 'host' | 'port'>): string =>
  `http://${isIPv6(host) ? `[${host}]` : host}:${port}/`;

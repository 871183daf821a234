import { z } from 'zod';
import { address, duration, filePath, flag, httpUrl, text, textMatching } from '../config-fields/fields';

export const TRAPPER_PORT = 10051;

const apiSchema = z
  .strictObject({
    url: httpUrl,
    token: text.optional(),
    username: text.optional(),
    password: text.optional(),
    /** The authority that signed the frontend's certificate, if the system does not know it. */
    ca: filePath.optional(),
    timeout: duration('100ms', '1h').prefault('60s'),
  })
  .refine(({ token, username, password }) => (token ? !username && !password : username && password), {
    message: 'must have either token, or username and password',
  });

const pskSchema = z.strictObject({
  identity: textMatching(/^.{1,128}$/, 'must be text of 1 to 128 characters'),
  key: textMatching(/^([\da-f]{2}){16,256}$/i, 'must be 32 to 512 hex digits, such as `openssl rand -hex 32` prints'),
});

const certificateSchema = z.strictObject({
  ca: filePath,
  cert: filePath,
  key: filePath,
  /** A name that the server's certificate must hold. Zabbix's own tools check only the authority. */
  serverName: text.optional(),
});

export const zabbixSchema = z
  .strictObject({
    /** The server or proxy that takes the values. */
    trapper: address(TRAPPER_PORT),
    /** Other nodes of the same HA cluster or proxy group, tried in turn when one does not answer. */
    standby: z.array(address(TRAPPER_PORT)).default([]),
    /** Name of the Zabbix proxy, or (7.0 and later) proxy group, that provisioning assigns the hosts to. */
    proxy: text.optional(),
    proxyGroup: text.optional(),
    psk: pskSchema.optional(),
    certificate: certificateSchema.optional(),
    compress: flag.default(true),
    timeout: duration('100ms', '1h').prefault('30s'),
    api: apiSchema.optional(),
  })
  .refine(({ psk, certificate }) => !(psk && certificate), { message: 'must have psk or certificate, not both' })
  .refine(({ proxy, proxyGroup }) => !(proxy && proxyGroup), { message: 'must have proxy or proxyGroup, not both' });

export type ZabbixConfig = z.output<typeof zabbixSchema>;
export type ZabbixApiConfig = z.output<typeof apiSchema>;

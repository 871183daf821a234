import { z } from 'zod';
import { id, number, text, textMatching } from '../config-fields/fields';

const TIME_ZONES = new Set(['UTC', ...Intl.supportedValuesOf('timeZone')]);

/** Node lists one name per zone, but knows the others (Asia/Kolkata beside Asia/Calcutta). */
function isTimeZone(name: string): boolean {
  if (TIME_ZONES.has(name)) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return /^[A-Z]\w+(\/[A-Z][\w-]+)+$/.test(name);
  } catch {
    return false;
  }
}

const viewerSchema = z.strictObject({
  login: textMatching(/^\S{1,190}$/, 'must be a Grafana login name or e-mail address, without spaces'),
  /** Without it, the Grafana user must exist already. */
  password: text.optional(),
});

const clientSchema = z.strictObject({
  id,
  name: textMatching(/^\S.{0,79}$/, 'must be one line of at most 80 characters').optional(),
  timezone: text.refine(isTimeZone, 'must be a time zone such as UTC or America/Sao_Paulo').default('UTC'),
  sla: z
    .strictObject({
      availabilityPercent: number(1, 100).default(99),
      psrPercent: number(1, 100).default(90),
    })
    .prefault({}),
  viewers: z.array(viewerSchema).default([]),
});

export const clientsSchema = z.array(clientSchema).default([]);

export type ClientConfig = z.output<typeof clientSchema>;

export function defaultClient(id: string): ClientConfig {
  return { ...clientSchema.parse({ id: 'any' }), id };
}

/** The listed clients, then those that only a node names, which get the defaults. */
export function allClients(config: { clients: ClientConfig[]; nodes: { client?: string }[] }): ClientConfig[] {
  const clients = new Map(config.clients.map((client) => [client.id, client]));
  for (const { client } of config.nodes) {
    if (client !== undefined && !clients.has(client)) clients.set(client, defaultClient(client));
  }
  return [...clients.values()];
}

import { z } from 'zod';
import { duration, httpUrl, text } from '../config-fields/fields';

export const grafanaSchema = z.strictObject({
  url: httpUrl,
  /** A server administrator: Grafana's tokens belong to one organisation, and cannot create another. */
  username: text.default('admin'),
  password: text,
  /** Zabbix's API as the Grafana server reaches it, where that differs from `zabbix.api.url`. */
  zabbixUrl: httpUrl.optional(),
  timeout: duration('100ms', '10m').prefault('30s'),
});

export type GrafanaConfig = z.output<typeof grafanaSchema>;

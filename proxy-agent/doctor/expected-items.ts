import { ITEMS, readingItem, surveyHost } from '@remora/core/report/items';
import type { Config } from '../config/schema';
import { configuredDevices, deviceSpecs, type HostSpec } from '../provision/host-specs';
import { SERVICE_ITEMS } from '../provision/service-level';
import type { Item } from '../zabbix/trapper-value';

function keysOf({ role, metrics }: HostSpec, withReadings: boolean): string[] {
  if (role === 'station') return [ITEMS.status.key];
  const own = role === 'client' ? Object.values(SERVICE_ITEMS) : [ITEMS.report.key, ITEMS.hourly.key];
  return [...own, ...Object.keys(withReadings ? metrics : {}).map((metric) => readingItem(metric).key)];
}

/** Every item that the config has the agent send to. */
export function expectedItems(config: Config, { withReadings }: { withReadings: boolean }): Item[] {
  const specs = configuredDevices(config).flatMap((device) => deviceSpecs(config.site, device, 'config'));
  return [
    ...specs.flatMap((spec) => keysOf(spec, withReadings).map((key) => ({ host: spec.host, key }))),
    { host: surveyHost(config.site), key: ITEMS.survey.key },
  ];
}

import { DAY_MS } from '@remora/core/durations';
import { UserError } from '@remora/core/user-error';
import { deviceOf } from '../agent/registration';
import type { Config } from '../config/schema';
import { configuredDevices } from '../provision/host-specs';
import { registerDevices } from '../provision/register-device';
import { withZabbixApi } from '../provision/zabbix-settings';
import { valueSender } from '../zabbix/send-values';
import type { ReplayedLog } from './replay-log';

/** The templates' default. */
const HISTORY_MS = 14 * DAY_MS;

export function requireZabbix(config: Config | undefined): NonNullable<Config['zabbix']> {
  if (!config?.zabbix) throw new UserError('--send needs --config, with a zabbix section.');
  return config.zabbix;
}

/** Gives the log's devices their hosts, then sends all that the agent would have, oldest first. Returns how many values. */
export async function sendReplay(log: ReplayedLog, warn: (message: string) => void): Promise<number> {
  const { config, discovered, result } = log;
  const zabbix = requireZabbix(config);
  if (Date.now() - result.from > HISTORY_MS) {
    warn(
      'The log begins over 14 days ago. Zabbix stores no value older than {$REMORA.HISTORY}: raise that macro to see them all.',
    );
  }
  if (zabbix.api) {
    const devices = new Map(
      [...configuredDevices(config), ...discovered.map(deviceOf)].map((device) => [device.id, device]),
    );
    const [refusal] = await withZabbixApi(config, (api) => registerDevices(api, config, [...devices.values()]));
    if (refusal) throw new UserError(`Zabbix refuses a host for ${refusal.id}: ${refusal.reason}`);
  }
  const send = valueSender(zabbix);
  let count = 0;
  for (const values of log.values()) {
    await send(values);
    count += values.length;
  }
  return count;
}

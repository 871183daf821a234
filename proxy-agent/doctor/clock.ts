import { Clock, SYSTEM_TIME } from '../agent/clock';
import { createLogger } from '../log';
import type { Result } from './finding';

const WARN_MS = 5000;
/** Beyond this, values fall outside the triggers' windows and the live dashboards. */
const FAIL_MS = 60_000;
const ADVICE = 'Turn on NTP ("timedatectl set-ntp true")';

export function checkClock(aheadOfZabbixMs: number | undefined): Result[] {
  const now = new Date().toISOString();
  const isPossible = new Clock(SYSTEM_TIME, 0, createLogger('silent')).check(SYSTEM_TIME.steadyMs());
  if (!isPossible) return [['fail', `It reads ${now}, so the agent would send nothing. ${ADVICE}.`]];
  if (aheadOfZabbixMs === undefined) return [['ok', `It reads ${now}; only the API could give Zabbix's to compare.`]];
  const offMs = Math.abs(aheadOfZabbixMs);
  if (!(offMs >= WARN_MS)) return [['ok', "It agrees with Zabbix's."]];
  const gap = `${Math.round(offMs / 1000)} s ${aheadOfZabbixMs > 0 ? 'ahead of' : 'behind'}`;
  return [[offMs < FAIL_MS ? 'warn' : 'fail', `It is ${gap} Zabbix's. ${ADVICE} on both machines.`]];
}

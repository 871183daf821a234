import type { Thresholds } from '../config/alerts';
import type { Config } from '../config/schema';
import { fingerprint, OWNER_MARK } from './run';
import { THRESHOLD_MACROS } from './zabbix-templates/node-alarms';

export type Role = 'node' | 'station' | 'client' | 'surveys';

/** Values by full macro name. */
export type Macros = Record<string, string>;

export interface HostMacro {
  hostmacroid?: string;
  macro?: string;
  value?: string;
  description?: string;
}

export const PSK_MACRO = '{$REMORA.PSK.FINGERPRINT}';

const TEMPLATE_AGENT_SILENT_MS = 5 * 60_000;

const NODE_MACROS = {
  ...THRESHOLD_MACROS,
  batteryVolts: '{$REMORA.BATTERY.VOLTS}',
  batteryPercent: '{$REMORA.BATTERY.PERCENT}',
  batteryDays: '{$REMORA.BATTERY.DAYS}',
} satisfies Partial<Record<keyof Thresholds, string>>;

function agentMacros({ alerts: { thresholds }, report }: Config): Macros {
  const silentMs = thresholds.agentSilent ?? Math.max(TEMPLATE_AGENT_SILENT_MS, 3 * report.every);
  return {
    ...(silentMs !== TEMPLATE_AGENT_SILENT_MS && { '{$REMORA.AGENT.SILENT}': `${Math.ceil(silentMs / 1000)}s` }),
    ...(thresholds.spoolPercent !== undefined && { '{$REMORA.SPOOL}': String(thresholds.spoolPercent) }),
  };
}

function nodeMacros(thresholds: Thresholds): Macros {
  const given = Object.entries(NODE_MACROS).map(([key, macro]) => [macro, thresholds[key as keyof Thresholds]]);
  return Object.fromEntries(given.filter(([, value]) => value !== undefined).map((pair) => pair.map(String)));
}

/** Only what differs from the templates, so that editing a template's macro still reaches every host. */
export function wantedMacros(config: Config, role: Role, station: string | undefined): Macros {
  const psk = config.zabbix?.psk;
  // Zabbix never gives a key back, so this is how a run sees that it changed.
  const macros: Macros = psk ? { [PSK_MACRO]: fingerprint(`${psk.identity}\n${psk.key}`) } : {};
  if (role === 'node') return { ...macros, ...nodeMacros(config.alerts.thresholds) };
  if (role !== 'station') return macros;
  // Every station carries the agent's heartbeat, but a dead agent should be one problem.
  const raisesAgentAlarms = station === config.stations[0]?.id;
  return { ...macros, ...(raisesAgentAlarms ? agentMacros(config) : { '{$REMORA.AGENT.ALARMS}': '0' }) };
}

/** The host's new macro list, and the names that change. A macro that the operator set wins over the config. */
export function mergeMacros(existing: HostMacro[], wanted: Macros): { macros: HostMacro[]; changed: string[] } {
  const theirs = existing.filter(({ description }) => description !== OWNER_MARK);
  const ours = new Map(existing.filter((macro) => !theirs.includes(macro)).map((entry) => [entry.macro ?? '', entry]));
  const toSet = Object.entries(wanted).filter(([name]) => !theirs.some(({ macro }) => macro === name));
  const changed = [
    ...toSet.filter(([name, value]) => ours.get(name)?.value !== value).map(([name]) => name),
    ...[...ours.keys()].filter((name) => !(name in wanted)),
  ];
  const macros = [
    // By id alone, which keeps the value of a secret macro.
    ...theirs.map(({ hostmacroid }) => ({ hostmacroid })),
    ...toSet.map(([macro, value]) => ({
      hostmacroid: ours.get(macro)?.hostmacroid,
      macro,
      value,
      description: OWNER_MARK,
    })),
  ];
  return { macros, changed };
}

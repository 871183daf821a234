import { loadConfig } from '../config/load';
import { writeSlaReport, type SlaFlags } from './write-report';

export async function runSla(flags: SlaFlags & { config: string }): Promise<void> {
  const config = loadConfig(flags.config, { unused: ['grafana', 'alerts', 'zabbix.psk', 'clients.*.viewers'] });
  console.log((await writeSlaReport(config, flags)).join('\n'));
}

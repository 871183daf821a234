// Writes the provisioned dashboards from their typed source: node --import tsx scripts/write-dashboards.ts
import { writeFile } from 'node:fs/promises';
import { format, resolveConfig } from 'prettier';
import { DASHBOARDS } from '../grafana-plugin/dashboards/all';

async function main(): Promise<void> {
  for (const [name, dashboard] of Object.entries(DASHBOARDS)) {
    const filepath = `provisioning/grafana/dashboards/${name}.json`;
    await writeFile(
      filepath,
      await format(JSON.stringify(dashboard), { ...(await resolveConfig(filepath)), filepath }),
    );
  }
}

void main();

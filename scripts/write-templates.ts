// Writes the Zabbix templates from their typed source: node --import tsx scripts/write-templates.ts
import { writeFileSync } from 'node:fs';
import { TEMPLATE_SOURCES } from '@remora/agent/provision/zabbix-templates/all';
import { templateYaml } from '@remora/agent/provision/zabbix-templates/to-yaml';

for (const [file, template] of Object.entries(TEMPLATE_SOURCES)) {
  writeFileSync(`provisioning/zabbix/${file}.yaml`, templateYaml(template));
}

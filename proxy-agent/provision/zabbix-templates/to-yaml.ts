import { stringify } from 'yaml';
import { exportTemplate } from './export';
import type { Template } from './template';

/** Nothing is folded over lines, since Zabbix's parser knows only a part of YAML. */
export function templateYaml(template: Template): string {
  const options = { lineWidth: 0, aliasDuplicateObjects: false, singleQuote: true };
  return `# Written by scripts/write-templates.ts.\n${stringify(exportTemplate(template), options)}`;
}

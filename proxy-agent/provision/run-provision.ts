import { countOf } from '@remora/core/render/format';
import { ADMIN_SECTIONS, loadConfig } from '../config/load';
import { provision, type ProvisionOptions } from './provision';
import { describeChange, type Change } from './run';

export async function runProvision(file: string, options: ProvisionOptions): Promise<void> {
  const onChange = (change: Change): void => console.log(describeChange(change));
  const config = loadConfig(file, { unused: options.hostsOnly ? ADMIN_SECTIONS : [] });
  const { length } = await provision(config, { ...options, onChange });
  const outcome = options.dryRun ? 'would be made; this was a dry run' : 'made';
  console.log(length === 0 ? 'No changes: everything matches the config.' : `${countOf(length, 'change')} ${outcome}.`);
}

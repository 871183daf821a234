import type { Command } from 'commander';
import type { DoctorOptions } from '@remora/agent/doctor/run-doctor';
import { examples } from './arguments';

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description('check the port, broker, trapper, API, hosts and clock, and say what to mend')
    .requiredOption('--config <file>', 'the config file')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('remora doctor --config remora.yaml'))
    .action(async (options: DoctorOptions) => (await import('@remora/agent/doctor/run-doctor')).runDoctor(options));
}

import type { Command } from 'commander';
import { ADMIN_SECTIONS, examples } from './arguments';

async function runDoctor({ config: path, json }: { config: string; json?: boolean }): Promise<void> {
  const [{ loadConfig }, { examineSite }, { describeFindings }] = await Promise.all([
    import('@remora/agent/config/load'),
    import('@remora/agent/doctor/doctor'),
    import('@remora/agent/doctor/finding'),
  ]);
  const findings = await examineSite(loadConfig(path, { unused: ADMIN_SECTIONS }));
  console.log(json ? JSON.stringify(findings, null, 2) : describeFindings(findings));
  if (findings.some(({ verdict }) => verdict === 'fail')) process.exitCode = 1;
}

export function registerDoctor(program: Command): void {
  program
    .command('doctor')
    .description('check the port, broker, trapper, API, hosts and clock, and say what to mend')
    .requiredOption('--config <file>', 'the config file')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('remora doctor --config remora.yaml'))
    .action(runDoctor);
}

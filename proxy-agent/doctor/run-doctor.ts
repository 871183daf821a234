import { ADMIN_SECTIONS, loadConfig } from '../config/load';
import { examineSite } from './doctor';
import { describeFindings } from './finding';

export interface DoctorOptions {
  config: string;
  json?: boolean;
}

export async function runDoctor({ config: path, json }: DoctorOptions): Promise<void> {
  const findings = await examineSite(loadConfig(path, { unused: ADMIN_SECTIONS }));
  console.log(json ? JSON.stringify(findings, null, 2) : describeFindings(findings));
  if (findings.some(({ verdict }) => verdict === 'fail')) process.exitCode = 1;
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProcess, type Running } from './process';
import { zabbixFiles, type ZabbixVersion } from './zabbix-version';

export type Settings = Record<string, string | number>;

/** Only trappers are needed, and no test may poll anything. */
const POLLERS = ['Pollers', 'PollersUnreachable', 'Pingers', 'Discoverers', 'HTTPPollers', 'ODBCPollers'];
const POLLERS_SINCE_7 = ['AgentPollers', 'HTTPAgentPollers', 'SNMPPollers', 'BrowserPollers'];

/** A Zabbix server or proxy in the foreground, which can be stopped and started again on the same port and data. */
export function zabbixDaemon(
  name: 'zabbix_server' | 'zabbix_proxy',
  version: ZabbixVersion,
  run: string,
  settings: Settings,
) {
  const program = zabbixFiles(version)[name];
  const pollers = version === '6.0' ? POLLERS : [...POLLERS, ...POLLERS_SINCE_7];
  mkdirSync(run, { recursive: true });
  const file = join(run, `${name}.conf`);
  const all: Settings = {
    AllowRoot: 1,
    ListenIP: '127.0.0.1',
    LogType: 'console',
    PidFile: join(run, 'pid'),
    SocketDir: run,
    TmpDir: run,
    ...Object.fromEntries(pollers.map((kind) => [`Start${kind}`, 0])),
    ...settings,
  };
  writeFileSync(
    file,
    Object.entries(all)
      .map(([key, value]) => `${key}=${value}\n`)
      .join(''),
  );

  let running: Running | undefined;
  return {
    async start() {
      // Its own process group, so that a kill reaches the workers too.
      running = startProcess(program, ['--foreground', '-c', file], { detached: true });
      await running.waitForOutput(/started \[trapper #1\]/);
    },
    async stop(signal: 'SIGTERM' | 'SIGKILL' = 'SIGTERM') {
      const stopping = running;
      running = undefined;
      if (stopping?.child.pid === undefined || stopping.child.exitCode !== null) return;
      process.kill(signal === 'SIGKILL' ? -stopping.child.pid : stopping.child.pid, signal);
      await stopping.finished;
    },
    control: (command: string) => startProcess(program, ['-c', file, '-R', command]).finished,
    log: () => running?.output.stdout ?? '',
  };
}

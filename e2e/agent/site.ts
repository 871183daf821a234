import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openHistory } from '@remora/agent/spool/history';
import { mergeIntervals } from '@remora/core/report/merge';
import { startRemora, tempFolder } from '../support/process';

/** A folder with a config, the agent's process on it, and what that agent has put in its local history. */
export function agentSite() {
  const folder = tempFolder();
  const file = join(folder, 'remora.yaml');
  const history = openHistory(join(folder, 'state'));
  const stops = [];
  const values = (id: string, key: string) => history.read(`s.${id}`, key, 0, 2 ** 42);
  const parsed = (id: string, key: string) => values(id, key).map(({ value }) => JSON.parse(value));
  return {
    folder,
    file,
    values,
    write: (config: object) =>
      writeFileSync(file, JSON.stringify({ site: 's', report: { every: '500ms' }, ...config })),
    start(env = {}) {
      const agent = startRemora(['agent', '--config', file], { env });
      stops.push(() => agent.stop('SIGKILL'));
      return agent;
    },
    reports: (node: string) => parsed(node, 'remora.report'),
    total: (node: string) => mergeIntervals(parsed(node, 'remora.report').map(({ interval }) => interval)),
    status: (station: string) => parsed(station, 'remora.status').at(-1),
    onEnd: (stop: () => unknown) => stops.push(stop),
    async end() {
      for (const stop of stops.reverse()) await stop();
      history.close();
      rmSync(folder, { recursive: true });
    },
  };
}

import { basename } from 'node:path';
import { ITEMS, surveyHost } from '@remora/core/report/items';
import { encodeSurvey } from '@remora/core/survey/chunks';
import { withLostPackets } from '@remora/core/survey/packets/lost-packets';
import type { ReadOptions } from '@remora/core/survey/read-options';
import { UserError } from '@remora/core/user-error';
import type { TypedPlace } from '@remora/fieldwork/input/places';
import { surveySource, withStations } from '../protocol/survey-source';
import type { Config } from '@remora/agent/config/schema';
import { openHistory, type History } from '@remora/agent/spool/history';
import { SurveyRepublisher } from '@remora/agent/surveys/republish';
import { readSurveyFile } from '@remora/fieldwork/input/survey-file';
import { ZabbixApi } from '@remora/agent/zabbix/api';
import { localSource } from './local-source';
import type { ViewerOptions } from './start-viewer';
import { zabbixSource } from './zabbix-source';

export interface OpenSource extends ViewerOptions {
  close?(): unknown;
}

export async function openSurveyFile(path: string, places: TypedPlace[], options: ReadOptions): Promise<OpenSource> {
  const near = places.length > 0 ? { x: places[0].second, y: places[0].first } : undefined;
  const file = withLostPackets(await readSurveyFile(path, { ...options, near }), options);
  const stations = places.map(({ id, first, second }) =>
    file.planar ? { id, x: first, y: second } : { id, x: second, y: first },
  );
  const name = basename(path);
  const chunks = encodeSurvey(withStations(file, stations), { name, importedMs: Date.now() });
  return { source: surveySource(chunks), sourceName: name, dashboards: ['survey'], notice: file.warnings.join(' ') };
}

/** Fails at once, and not on the page, when Zabbix cannot be read. */
export async function openZabbix({ site, zabbix }: Config): Promise<OpenSource> {
  if (!zabbix?.api) throw new UserError('The config has no zabbix.api. Add it, or use --source local.');
  const api = new ZabbixApi(zabbix.api);
  const source = zabbixSource(api, site);
  if ((await source.hosts()).length === 0) {
    console.error(`Zabbix shows no hosts of the site "${site}". Run "remora provision", or check the token's rights.`);
  }
  return { source, sourceName: `Zabbix at ${new URL(zabbix.api.url).host}`, close: () => api.close() };
}

export function openLocalHistory(config: Config): OpenSource {
  const history = openHistory(config.stateDir);
  const source = localSource(withStoredSurveys(history, config), config.site, config.nodes);
  if (history.items().length === 0) console.error(`The agent has stored nothing in ${config.stateDir} yet.`);
  return { source, sourceName: 'The agent’s own history', close: () => history.close() };
}

/** Surveys come straight from their files, so that an import shows while no agent is running. */
function withStoredSurveys(history: History, config: Config): Pick<History, 'items' | 'read'> {
  const surveys = { host: surveyHost(config.site), key: ITEMS.survey.key };
  return {
    items: () => [surveys, ...history.items().filter(({ key }) => key !== surveys.key)],
    read(host, key, fromMs, toMs, limit) {
      if (key !== surveys.key) return history.read(host, key, fromMs, toMs, limit);
      const stored = new SurveyRepublisher(config, console.error).due(toMs);
      return stored.map(({ value }, index) => ({ timeMs: toMs - stored.length + index, value: String(value) }));
    },
  };
}

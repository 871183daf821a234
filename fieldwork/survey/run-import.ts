import { parse } from 'node:path';
import { countOf, formatDistance } from '@remora/core/render/format';
import { listed, quoted } from '@remora/core/text/messages';
import { withLostPackets } from '@remora/core/survey/packets/lost-packets';
import type { ReadOptions } from '@remora/core/survey/read-options';
import type { Survey, SurveyStation } from '@remora/core/survey/survey';
import { thinSurvey } from '@remora/core/survey/thin';
import { messageOf, UserError } from '@remora/core/user-error';
import { loadConfig } from '@remora/agent/config/load';
import type { Config } from '@remora/agent/config/schema';
import type { TypedPlace } from '../input/places';
import { stationsOf } from '../input/stations';
import { ensureSurveyHost } from '@remora/agent/provision/register-device';
import { sendValues } from '@remora/agent/zabbix/send-values';
import { storedSurveys, storeSurvey, withdrawSurvey } from '@remora/agent/surveys/import-survey';
import { surveyValues } from '@remora/agent/surveys/republish';
import type { StoredSurvey } from '@remora/agent/surveys/stored-survey';
import { readSurveyFile } from '../input/survey-file';

export interface ImportOptions extends ReadOptions {
  config: string;
  name?: string;
  station?: TypedPlace[];
  maxPoints: number;
  list?: boolean;
  remove?: string;
}

/** It also names a file, and must fit a file system's limit once encoded. */
const MAX_NAME_BYTES = 75;
const SLOW_MS = 3000;

export async function runImport(files: string[], flags: ImportOptions): Promise<void> {
  if ((files.length === 0) === (!flags.list && flags.remove === undefined)) {
    throw new UserError('Give one of: a survey file, --list, or --remove NAME.');
  }
  const config = loadConfig(flags.config, { unused: ['grafana', 'alerts', 'zabbix.api'] });
  if (files.length > 0) return importFile(files, flags, config);
  const kept = storedSurveys(config.stateDir).filter(({ points }) => points > 0);
  if (flags.remove === undefined) {
    const line = ({ name, points, importedMs }: StoredSurvey): string =>
      `${name}\t${countOf(points, 'point')}\t${new Date(importedMs).toISOString()}`;
    return console.log(kept.length > 0 ? kept.map(line).join('\n') : 'No survey has been imported.');
  }
  if (!storedSurveys(config.stateDir).some(({ name }) => name === flags.remove)) {
    throw new UserError(
      `No survey is named ${quoted(flags.remove)}. The names are: ${listed(kept.map(({ name }) => name))}.`,
    );
  }
  await publish(config, withdrawSurvey(config.stateDir, flags.remove, Date.now()));
  console.log(`Removed ${quoted(flags.remove)}.`);
}

async function importFile(files: string[], flags: ImportOptions, config: Config): Promise<void> {
  const [file] = files;
  const name = nameOf(file, flags);
  const configured = configuredStations(config);
  const typed = flags.station?.[0];
  const read = await readSurveyFile(files, {
    ...flags,
    near: typed ? { x: typed.second, y: typed.first } : configured[0],
  });
  if (read.planar) throw new UserError(`${file} is in metres, but the dashboards need latitude and longitude.`);
  if (!read.metric.isPower)
    throw new UserError('The dashboards map received power. To map another metric, use "remora view" or "remora map".');
  const { points, warnings } = withLostPackets({ ...read, warnings: [] }, flags);
  for (const warning of warnings) console.error(warning);
  const whole = withStations({ ...read, points, stations: stationsOf(read, flags.station) }, config, configured);
  if (whole.stations.length === 0) {
    console.error('No station is known, so the map cannot use the distance to it. Give --station LAT,LON.');
  }
  const { survey, outcome } = storeSurvey(config.stateDir, withinLimit(whole, flags.maxPoints), name, Date.now());
  await publish(config, survey);
  const what = `${quoted(survey.name)}, ${countOf(survey.points, 'point')}`;
  const sentences = {
    added: `Imported ${what}.`,
    replaced: `Replaced ${what}.`,
    unchanged: `Already imported as ${what}: nothing was added.`,
  };
  console.log(sentences[outcome]);
}

function nameOf(file: string, flags: ImportOptions): string {
  // One file can hold a survey for each of its gateways.
  const part = flags.gateway === 'all' ? undefined : flags.gateway;
  const name = flags.name ?? [parse(file).name, flags.sheet, part].filter(Boolean).join(' ');
  if (/^[^\p{Cc}]+$/u.test(name) && name !== '-' && Buffer.byteLength(name) <= MAX_NAME_BYTES) return name;
  throw new UserError(`Give the survey a name of up to ${MAX_NAME_BYTES} letters with --name.`);
}

function configuredStations({ stations }: Config): SurveyStation[] {
  return stations.flatMap(({ id, lat, lon }) => (lat === undefined || lon === undefined ? [] : { id, x: lon, y: lat }));
}

/** Gives gateways their names in the config, so that the survey and the live nodes make one map. */
function withStations(survey: Survey, config: Config, configured: SurveyStation[]): Survey {
  const bare = (id: string): string => id.toLowerCase().replace(/^(eui|gw)-/, '');
  const ids = new Map(config.stations.flatMap(({ id, gateway }) => (gateway ? [[bare(gateway), id]] : [])));
  const rename = (id: string): string => ids.get(bare(id)) ?? id;
  const points = survey.points.map((point) => (point.station ? { ...point, station: rename(point.station) } : point));
  const named = new Set(points.flatMap((point) => point.station ?? []));
  const own = survey.stations.map((station) => ({ ...station, id: rename(station.id) }));
  const isMissing = ({ id }: SurveyStation): boolean =>
    named.size > 0
      ? named.has(id) && !own.some((station) => station.id === id)
      : own.length === 0 && configured.length === 1;
  const added = configured.filter(isMissing);
  if (added.length > 0) console.error(`Taking the position of ${listed(added.map(({ id }) => id))} from the config.`);
  return { ...survey, points, stations: [...own, ...added] };
}

function withinLimit(survey: Survey, maxPoints: number): Survey {
  if (survey.points.length <= maxPoints) return survey;
  const thinned = thinSurvey(survey, maxPoints);
  console.error(
    `To keep the dashboards quick, ${countOf(survey.points.length, 'point')} were merged in squares of ${formatDistance(thinned.squareM)}. --max-points changes that.`,
  );
  return thinned.survey;
}

async function publish(config: Config, survey: StoredSurvey): Promise<void> {
  if (!config.zabbix) return console.error('The config has no zabbix section, so only "remora view" will show this.');
  const notice = setTimeout(
    () => console.error('Waiting for Zabbix, which can take a minute to learn of a new host.'),
    SLOW_MS,
  );
  try {
    // The host may well be there already, so a failing API is no reason to give up.
    if (config.zabbix.api) await ensureSurveyHost(config).catch((error: unknown) => console.error(messageOf(error)));
    await sendValues(config.zabbix, surveyValues(config.site, survey, Date.now()));
  } catch (error) {
    throw new UserError(
      `${messageOf(error).replace(/\.?$/, '.')} The change is kept: the agent will send it, or run this again.`,
    );
  } finally {
    clearTimeout(notice);
  }
}

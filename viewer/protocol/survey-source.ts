import type { SurveyPosition } from '@remora/core/geo/plane';
import { ITEMS, siteGroup, surveyHost } from '@remora/core/report/items';
import type { Survey } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import type { HistorySource } from './protocol';

const SITE = 'file';

/** A source that holds one survey, as the chunks that Zabbix would hold, and shows it in every time range. */
export function surveySource(chunks: string[]): HistorySource {
  const host = { id: surveyHost(SITE), name: surveyHost(SITE), groups: [siteGroup(SITE)] };
  const item = { ...ITEMS.survey, id: ITEMS.survey.key, hostId: host.id };
  return {
    isFile: true,
    hosts: async () => [host],
    items: async ({ hostIds, type, name = item.name }) =>
      type === 'text' && name === item.name && hostIds.includes(host.id) ? [item] : [],
    history: async ({ itemIds, toMs }) =>
      itemIds.includes(item.id)
        ? [{ itemId: item.id, times: chunks.map((_, index) => toMs - chunks.length + index), values: chunks }]
        : [],
  };
}

/** The survey with these stations in place of any of the same name. One without a name is the file's only station. */
export function withStations(survey: Survey, given: (SurveyPosition & { id?: string })[]): Survey {
  const known = [
    ...new Set([...survey.stations.map(({ id }) => id), ...survey.points.flatMap((it) => it.station ?? [])]),
  ];
  const stations = given.map(({ x, y, id }) => {
    if (!survey.planar && (Math.abs(y) > 90 || Math.abs(x) > 180)) {
      throw new UserError(`The station at ${y},${x} is not on Earth. Give its latitude, then its longitude.`);
    }
    const isUnclear = id === undefined ? known.length > 1 || given.length > 1 : known.length > 0 && !known.includes(id);
    if (isUnclear) {
      const names = known.length > 0 ? `The file has ${known.slice(0, 10).join(', ')}.` : 'The file names none.';
      throw new UserError(
        `It is not clear which station is meant. ${names} Give one position, or ID=LAT,LON for each.`,
      );
    }
    return { x, y, id: id ?? known[0] ?? 'station' };
  });
  const others = survey.stations.filter(({ id }) => !stations.some((station) => station.id === id));
  return { ...survey, stations: [...stations, ...others] };
}

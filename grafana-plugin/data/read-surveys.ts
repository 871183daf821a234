import { countOf } from '@remora/core/render/format';
import { ITEMS } from '@remora/core/report/items';
import { decodeSurveys, type PublishedSurvey } from '@remora/core/survey/chunks';
import type { Collector } from './collector';
import type { Measurement } from './panel-input';

export const SNR = 'SNR';

export function readSurveys(chunks: string[], out: Collector): void {
  const { surveys, problems } = decodeSurveys(chunks);
  for (const problem of problems) out.bad.add(problem, ITEMS.survey.name);
  for (const survey of surveys) {
    const { name, planar, metric, missingChunks } = survey;
    for (const { id, x, y } of survey.stations) out.addStation(id, { x, y, planar });
    for (const point of measurementsOf(survey)) out.measurements.push(point);
    if (!metric.isPower && metric.unit) out.units.set(metric.name, `suffix:${metric.unit}`);
    if (survey.simulated) out.simulated = true;
    if (missingChunks > 0) {
      out.warnings.add(`The survey “${name}” lacks ${countOf(missingChunks, 'part')}. Widen the time range.`);
    }
  }
}

/** Without times: a survey stands for the whole of any time range, whenever it was walked. */
function measurementsOf({ name, points, planar, metric, stations }: PublishedSurvey): Measurement[] {
  const onlyStation = stations.length === 1 ? stations[0].id : undefined;
  return points
    .filter(({ validation }) => !validation)
    .map(({ x, y, value, psr, sent, received, upDbm, downDbm, snrDb, sf, station = onlyStation }) => {
      const point: Measurement = { x, y, planar, label: name, station, psr, sent, received, upDbm, downDbm, sf };
      if (snrDb !== undefined) point.metrics = { [SNR]: snrDb };
      if (value === null) return point;
      if (metric.isPower) point.powerDbm = value;
      else point.metrics = { ...point.metrics, [metric.name]: value };
      return point;
    });
}

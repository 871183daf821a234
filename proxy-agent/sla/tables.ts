import { psrOf } from '@remora/core/link/gem';
import { writeCsv, type CsvCell } from '@remora/core/render/csv';
import { round } from '@remora/core/render/format';
import type { SlaReport } from './page';
import { availabilityOf, type Tally } from './summary';
import { verdictOf } from './wording';

const seconds = (ms: number): number => Math.round(ms / 1000);
const percent = (share: number | null): number | null => (share === null ? null : round(100 * share, 4));

/** The whole service first, then each sensor. What was not measured is an empty cell. */
export function sensorsCsv({ client, month, summary }: SlaReport): string {
  const { availabilityPercent, psrPercent } = client.sla;
  const row = (sensor: string, tally: Tally, outages: number): Record<string, CsvCell> => ({
    client: client.id,
    month: month.id,
    sensor,
    availability_percent: percent(availabilityOf(tally)),
    availability_target_percent: availabilityPercent,
    availability_verdict: verdictOf(availabilityOf(tally), availabilityPercent),
    psr_percent: percent(psrOf(tally)),
    psr_target_percent: psrPercent,
    psr_verdict: verdictOf(psrOf(tally), psrPercent),
    sent: tally.sent,
    received: tally.received,
    outages,
    down_s: seconds(tally.downMs),
    measured_s: seconds(tally.measuredMs),
    not_measured_s: seconds(tally.totalMs - tally.measuredMs),
    simulated: summary.simulated,
  });
  const rows = [
    row('(all)', summary.service, summary.outages.length),
    ...summary.sensors.map(({ sensor, tally, outages }) => row(sensor, tally, outages)),
  ];
  return writeCsv(Object.keys(rows[0]), rows.map(Object.values));
}

export function outagesCsv({ summary }: SlaReport): string {
  const iso = (timeMs: number): string => new Date(timeMs).toISOString();
  return writeCsv(
    ['sensor', 'start', 'end', 'duration_s', 'cause'],
    summary.outages.map(({ sensor, startMs, endMs, isOpen, cause }) => [
      sensor,
      iso(startMs),
      isOpen ? null : iso(endMs),
      seconds(endMs - startMs),
      cause,
    ]),
  );
}

import { SingleBar } from 'cli-progress';
import { formatPercent } from '@remora/core/render/format';
import type { PointMeasurement, StopRule } from '@remora/core/survey/walk/point-measurement';
import type { WalkPoint } from '@remora/core/survey/walk/walk-rows';

const STOPPED_BY = { losses: 'enough losses', precision: 'PSR known well enough', cap: 'the packet cap' };

function describeMeasurement(measurement: PointMeasurement): string {
  const { sent, received, halfWidth } = measurement;
  const dbm = measurement.stats('down').mean ?? measurement.stats('up').mean;
  const power = dbm === null ? 'nothing heard' : `${dbm.toFixed(1)} dBm`;
  if (sent < 2) return power;
  return `${power}, ${received} of ${sent} packets, PSR ${formatPercent(received / sent, 1)} ±${(100 * halfWidth).toFixed(1)}`;
}

export function describePoint({ name, fix, links, stoppedBy }: WalkPoint): string {
  const best = links.reduce((a, b) => (b.measurement.received > a.measurement.received ? b : a));
  const heardBy = links.filter((link) => link.measurement.received > 0).length;
  return [
    `Saved ${name} at ${fix.lat.toFixed(6)},${fix.lon.toFixed(6)}: ${describeMeasurement(best.measurement)}`,
    heardBy > 1 ? `, ${heardBy} gateways` : '',
    stoppedBy ? ` (${STOPPED_BY[stoppedBy]})` : '',
  ].join('');
}

/** A bar on a terminal, and a line every few seconds elsewhere. */
export function progressBar(name: string, rule: StopRule): { show(measurement: PointMeasurement): void; stop(): void } {
  const bar = new SingleBar({
    format: `{name} {bar} {text}`,
    barsize: 16,
    stream: process.stderr,
    clearOnComplete: true,
    linewrap: true,
    noTTYOutput: true,
    notTTYSchedule: 5000,
    gracefulExit: false,
  });
  bar.start(1, 0, { name, text: 'measuring' });
  return {
    show(measurement) {
      const { sent, received, halfWidth } = measurement;
      // The interval narrows with the square root of the count.
      const shares = [(sent - received) / rule.maxLosses, sent / rule.maxPackets, (rule.precision / halfWidth) ** 2];
      bar.update(Math.min(1, Math.max(...shares)), { text: describeMeasurement(measurement) });
    },
    stop: () => bar.stop(),
  };
}

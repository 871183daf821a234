import type { GrafanaTheme2 } from '@grafana/data';
import { signalOf } from '@remora/core/radio/signal';
import type { GatewayLink, Report } from '@remora/core/report/report';
import { namedColour } from '../../components/StateBadge';

/** The frames of one report, and the gateways that heard them. */
export interface Hearing {
  timeMs: number;
  sf?: number;
  paths: GatewayLink[];
}

const COLOURS = ['blue', 'orange', 'purple', 'green', 'yellow', 'red'];

/** Of the report's own frames. The path's `signalDbm` is smoothed over earlier ones too. */
export const signalDbmOf = ({ upDbm, snrDb }: GatewayLink): number => signalOf(upDbm, snrDb ?? undefined);

/** The gateways that heard the most have a colour each, and the rest are grey. */
export function gatewayColours(reports: Report[], theme: GrafanaTheme2): Map<string, string> {
  const counts = new Map<string, number>();
  for (const { gateways = [] } of reports) {
    for (const { station, share = 1 } of gateways) counts.set(station, (counts.get(station) ?? 0) + share);
  }
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  const colour = (rank: number): string =>
    COLOURS[rank] ? namedColour(theme, COLOURS[rank]) : theme.colors.text.disabled;
  return new Map(ranked.map(([station], rank) => [station, colour(rank)]));
}

/** A report repeats what is known of a gateway that has heard nothing since, which is no new point for a chart. */
export function hearingsOf(reports: Report[]): Hearing[] {
  return reports.flatMap(({ interval, lastHeard, time, sf, gateways = [] }) => {
    const paths = gateways.filter((path) => (path.lastHeard ?? time) >= interval.start);
    return interval.received > 0 ? { timeMs: lastHeard ?? time, sf, paths } : [];
  });
}

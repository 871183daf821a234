import { NODE_STATES } from '@remora/core/alarms/node-state';
import { formatPercent, roughDuration } from '@remora/core/render/format';
import { fixed, whole, type Clock } from '../../components/format';
import { numeric, textual, type Column } from '../../components/table/columns';
import { agoColumn, stateColumn } from '../../components/table/shared-columns';
import type { Link } from '../link';
import { NodeAnchor } from './NodeAnchor';
import type { Targets } from './open-link';

type LinkColumn = Column<Link>;

const LONGEST_DAYS = 365;

const tenths = (value: number): string => fixed(value, 1);

/** A figure of a link that is being heard. That of an unheard one would pass for a present one. */
const current = (value: (link: Link) => number | null | undefined, format = tenths): ReturnType<typeof numeric<Link>> =>
  numeric((link) => (link.hasOldFigures ? null : value(link)), format);

function leading(targets: Targets): LinkColumn[] {
  const cell = (link: Link): ReturnType<typeof NodeAnchor> => (
    <NodeAnchor targets={targets(link)} label={link.node}>
      {link.node}
    </NodeAnchor>
  );
  return [
    { name: 'Node', ...textual(({ node }) => node), cell },
    stateColumn(NODE_STATES),
    { name: 'Cause', ...textual(({ cause }) => cause), hint: ({ text }) => text },
  ];
}

const PSR: LinkColumn = {
  name: 'PSR',
  csvName: 'PSR, %',
  meaning: 'Packet success rate',
  widthPx: 64,
  ...current(
    ({ stats }) => stats.psr && 100 * stats.psr,
    (percent) => formatPercent(percent / 100, 1),
  ),
  hint: ({ reason, hasOldFigures }) => (hasOldFigures ? 'Not known while the node is unheard' : reason),
};

const MARGIN: LinkColumn = {
  name: 'Margin',
  csvName: 'Margin, dB',
  meaning: 'How far the signal at its best gateway is above what its spreading factor needs, dB',
  widthPx: 82,
  ...current(({ report }) => report.marginDb),
};

const SIGNAL: LinkColumn = {
  name: 'Up',
  csvName: 'Uplink, dBm',
  meaning: 'Uplink signal, dBm',
  widthPx: 62,
  ...current(({ report, stats }) => report.signalDbm ?? stats.up.mean),
};

const STATION: LinkColumn = { name: 'Station', ...textual(({ report }) => report.station) };

const lastHeard = (clock: Clock): LinkColumn => agoColumn('Last heard', ({ report }) => report.lastHeard, clock);

export function linkColumns(targets: Targets, clock: Clock): LinkColumn[] {
  const heard = lastHeard(clock);
  return [
    ...leading(targets),
    { ...PSR, spare: 1 },
    {
      ...heard,
      value: (link) => (link.report.gateways || !link.report.interval.received ? heard.value(link) : null),
      spare: 2,
    },
    { ...MARGIN, spare: 3 },
    {
      name: 'Losses',
      meaning: 'How packets are lost',
      ...textual(({ pattern, hasOldFigures }) => (hasOldFigures ? null : pattern)),
      spare: 6,
    },
    {
      name: 'μ',
      meaning:
        'Memory: near −1 alternation, near 0 random loss, near 1 long runs. Blank where nothing, or all, was lost',
      widthPx: 54,
      spare: 7,
      ...current(
        ({ stats }) => (stats.psr === 0 || stats.psr === 1 ? null : stats.mu),
        (mu) => fixed(mu, 2),
      ),
    },
    {
      name: 'Down',
      meaning: 'Mean downlink power, dBm',
      widthPx: 62,
      spare: 5,
      ...current(({ stats }) => stats.down.mean),
    },
    { ...SIGNAL, spare: 4 },
    {
      name: 'Packets',
      meaning: 'Packets sent. * marks a row taken from the agent’s window',
      widthPx: 76,
      spare: 8,
      isNumber: true,
      value: ({ stats }) => stats.sent,
      text: ({ stats, isWindow }) => `${whole(stats.sent)}${isWindow ? '*' : ''}`,
    },
    { ...STATION, spare: 9 },
  ];
}

/** How long ago the next frame was due. */
function overdueMs(
  { state, hasOldFigures, report: { lastHeard: heardMs, periodMs } }: Link,
  nowMs: number,
): number | null {
  const isMissed = state === 'silent' || (hasOldFigures && state !== 'stale');
  return isMissed && heardMs !== null && periodMs ? Math.max(0, nowMs - heardMs - periodMs) : null;
}

function batteryColumn(unit: '%' | 'V' | '', name: string): LinkColumn {
  const format = (level: number): string => (unit === '%' ? `${level.toFixed(0)}%` : `${+level.toFixed(2)} ${unit}`);
  const level = ({ battery }: Link): number | null => (battery?.unit === unit ? battery.level : null);
  return { name, csvName: `Battery, ${unit || 'no unit'}`, widthPx: 84, ...numeric(level, format) };
}

export const WORST_MARGIN_FIRST = { column: MARGIN.name, direction: 1 } as const;

export function fleetColumns(targets: Targets, clock: Clock): LinkColumn[] {
  const seconds = (value: number): string => roughDuration(1000 * value);
  const inSeconds = (durationMs: number | null | undefined): number | undefined =>
    durationMs ? durationMs / 1000 : undefined;
  return [
    ...leading(targets),
    MARGIN,
    { name: 'SF', meaning: 'Spreading factor', widthPx: 44, ...numeric(({ report }) => report.sf, String) },
    SIGNAL,
    PSR,
    lastHeard(clock),
    {
      name: 'Overdue',
      csvName: 'Overdue, s',
      meaning: 'How long ago its next frame was due',
      widthPx: 82,
      ...numeric((link) => inSeconds(overdueMs(link, clock.nowMs)), seconds),
    },
    {
      name: 'Every',
      csvName: 'Period, s',
      meaning: 'The usual time between its frames',
      widthPx: 66,
      ...numeric(({ report }) => inSeconds(report.periodMs), seconds),
    },
    batteryColumn('%', 'Battery'),
    batteryColumn('V', 'Volts'),
    batteryColumn('', 'Battery level'),
    {
      name: 'Days left',
      meaning: 'Until the battery is flat, at the rate of the last days. It takes three days of a steady fall to tell',
      widthPx: 84,
      ...numeric(
        ({ battery }) => battery?.daysLeft,
        (days) => (days > LONGEST_DAYS ? `>${LONGEST_DAYS}` : days.toFixed(0)),
      ),
    },
    {
      name: 'Airtime',
      csvName: 'Airtime, % of the time',
      meaning: 'The share of the last hour on the air in its busiest band',
      widthPx: 76,
      ...numeric(
        ({ report }) => report.airtimePercent,
        (percent) => formatPercent(percent / 100, 2),
      ),
    },
    {
      name: 'Of limit',
      csvName: 'Airtime, % of the duty cycle limit',
      meaning: 'Its airtime as a share of the duty cycle that the band allows',
      widthPx: 76,
      ...numeric(
        ({ report: { airtimePercent: used, airtimeLimitPercent: limit } }) =>
          used === undefined || !limit ? null : (100 * used) / limit,
        (percent) => formatPercent(percent / 100),
      ),
    },
    {
      name: 'Gateways',
      meaning: 'The working gateways that hear it',
      widthPx: 88,
      ...numeric(({ report }) => report.gateways?.filter(({ down }) => !down).length, String),
      hint: ({ report }) =>
        report.gateways?.map(({ station, down }) => (down ? `${station} (down)` : station)).join(', '),
    },
    STATION,
  ];
}

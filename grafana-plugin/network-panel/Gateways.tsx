import type { ReactElement, ReactNode } from 'react';
import { STATION_STATES } from '@remora/core/alarms/station-state';
import { formatPercent } from '@remora/core/render/format';
import { fixed, whole } from '../components/format';
import { NothingToShow } from '../components/NothingToShow';
import { StateCounts } from '../components/StateCounts';
import { byName, numeric, textual, type Column } from '../components/table/columns';
import { agoColumn, stateColumn } from '../components/table/shared-columns';
import { focusKey } from '../data/focus';
import { FillingTable } from './FillingTable';
import type { Station } from './network';
import type { ViewProps } from './view';

const rounded = (value: number): string => whole(Math.round(value));

function columnsOf({ clock, focusState: { choose } }: ViewProps): Column<Station>[] {
  const soleCell = ({ status: { station, soleNodeCount, soleNodes } }: Station): ReactNode =>
    choose && soleNodeCount ? (
      <button type="button" title={soleNodes?.join(', ')} onClick={() => choose(focusKey('sole', station))}>
        {whole(soleNodeCount)}
      </button>
    ) : undefined;
  return [
    { name: 'Gateway', ...textual(({ status }) => status.station) },
    stateColumn(STATION_STATES),
    { name: 'Cause', ...textual(({ cause }) => cause), hint: ({ text }) => text },
    agoColumn('Last contact', ({ status }) => status.lastContact ?? status.lastHeard, clock),
    agoColumn('Last frame', ({ status }) => status.lastHeard, clock),
    {
      name: 'Uptime',
      csvName: 'Uptime, %',
      meaning: 'Over about the last week',
      widthPx: 76,
      ...numeric(
        ({ status }) => status.uptimePercent,
        (percent) => formatPercent(percent / 100, 1),
      ),
    },
    { name: 'Frames/h', widthPx: 88, ...numeric(({ status }) => status.framesPerHour, rounded) },
    {
      name: 'Noise, dBm',
      widthPx: 100,
      ...numeric(
        ({ status }) => status.noiseDbm,
        (dbm) => fixed(dbm, 1),
      ),
    },
    { name: 'Nodes', meaning: 'How many it hears', widthPx: 68, ...numeric(({ status }) => status.nodeCount, whole) },
    {
      name: 'By it alone',
      meaning: 'Nodes that no other gateway hears, and that are lost with it. A click picks them out',
      widthPx: 96,
      ...numeric(({ status }) => status.soleNodeCount, whole),
      cell: soleCell,
    },
  ];
}

const worstFirst = (a: Station, b: Station): number =>
  STATION_STATES.indexOf(a.state) - STATION_STATES.indexOf(b.state) || byName(a.status.station, b.status.station);

export function Gateways(props: ViewProps): ReactElement {
  const { stations } = props.network;
  if (stations.length === 0) return <NothingToShow>No gateway has been heard of yet.</NothingToShow>;
  return (
    <FillingTable name="gateway" rows={stations.toSorted(worstFirst)} columns={columnsOf(props)}>
      <StateCounts states={STATION_STATES} of={stations} />
    </FillingTable>
  );
}

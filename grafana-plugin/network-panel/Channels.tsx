import { Button, Dropdown, Icon, Menu, useTheme2 } from '@grafana/ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { formatPercent } from '@remora/core/render/format';
import type { ChannelStatus, StationStatus } from '@remora/core/report/station-status';
import { median } from '@remora/core/statistics';
import { fixed, whole } from '../components/format';
import { NothingToShow } from '../components/NothingToShow';
import { byName, numeric, type Column } from '../components/table/columns';
import { setVariable } from '../data/use-focus';
import { FillingTable } from './FillingTable';
import type { ViewProps } from './view';

interface Props extends ViewProps {
  variable?: string;
  /** In MHz. */
  chosen: string;
}

/** What stands out from the other channels by this much is marked. */
const LOW_DELIVERY = 0.8;
const HIGH_NOISE_DB = 3;

function Bar({ share, isBad }: { share: number; isBad: boolean }): ReactElement {
  const { colors } = useTheme2();
  const colour = isBad ? colors.error.main : colors.text.secondary;
  const background = `linear-gradient(to right, ${colour} ${100 * share}%, ${colors.background.secondary} 0)`;
  return (
    <span style={{ display: 'flex', alignItems: 'center', gap: 6 }}>
      <span style={{ flex: 1, height: 8, marginLeft: 12, background }} />
      <span style={{ width: 38 }}>{formatPercent(share)}</span>
    </span>
  );
}

function Noise({ dbm, aboveDb }: { dbm: number; aboveDb: number }): ReactElement {
  const { error } = useTheme2().colors;
  if (aboveDb < HIGH_NOISE_DB) return <>{fixed(dbm, 1)}</>;
  return <span style={{ color: error.text }}>{`(+${fixed(aboveDb, 0)}) ${fixed(dbm, 1)}`}</span>;
}

function columnsOf({ channels = [], incidents }: StationStatus, { variable, chosen }: Props): Column<ChannelStatus>[] {
  // Among few frames a low share is chance, so it is marked only once the agent is sure.
  const isLosing = incidents?.some(({ alarm }) => alarm === 'channel-loss') ?? false;
  const usualNoiseDbm = median(channels.flatMap(({ noiseDbm }) => noiseDbm ?? []));
  const mhzCell = ({ mhz }: ChannelStatus): ReactNode =>
    variable ? (
      <button type="button" title="Show it on the map" onClick={() => setVariable(variable, String(mhz))}>
        {Number(chosen) === mhz ? <strong>▸ {mhz}</strong> : mhz}
      </button>
    ) : undefined;
  return [
    { name: 'MHz', widthPx: 72, ...numeric(({ mhz }) => mhz, String), cell: mhzCell },
    {
      name: 'Delivery',
      meaning:
        'Its frames as a share of what the other channels lead one to expect. Nodes pick channels at random, so a small difference is chance',
      widthPx: 110,
      ...numeric(({ delivery }) => delivery, formatPercent),
      cell: ({ delivery }) =>
        delivery === null ? undefined : <Bar share={delivery} isBad={isLosing && delivery < LOW_DELIVERY} />,
    },
    {
      name: 'Noise, dBm',
      meaning: 'In brackets, how far it is above that of the other channels',
      widthPx: 104,
      ...numeric(
        ({ noiseDbm }) => noiseDbm,
        (dbm) => fixed(dbm, 1),
      ),
      cell: ({ noiseDbm }) =>
        noiseDbm === null ? undefined : <Noise dbm={noiseDbm} aboveDb={noiseDbm - usualNoiseDbm} />,
    },
    { name: 'Frames/h', widthPx: 84, spare: 1, ...numeric(({ framesPerHour }) => Math.round(framesPerHour), whole) },
  ];
}

const nameOf = ({ kind, station }: StationStatus): string =>
  kind === 'server' ? `All gateways of ${station}` : station;

export function Channels(props: Props): ReactElement {
  const [picked, pick] = useState<string>();
  const statuses = [...props.network.watch.statuses.values()]
    .filter(({ channels }) => channels?.length)
    .sort((a, b) => Number(b.kind === 'server') - Number(a.kind === 'server') || byName(a.station, b.station));
  const shown = statuses.find(({ station }) => station === picked) ?? statuses.at(0);
  if (!shown?.channels) return <NothingToShow>No station tells of its channels.</NothingToShow>;

  const menu = (
    <Menu style={{ maxHeight: '60vh', overflowY: 'auto' }}>
      {statuses.map((each) => (
        <Menu.Item key={each.station} label={nameOf(each)} active={each === shown} onClick={() => pick(each.station)} />
      ))}
    </Menu>
  );
  const rows = shown.channels.toSorted((a, b) => a.mhz - b.mhz);
  return (
    <FillingTable name="channel" rows={rows} columns={columnsOf(shown, props)}>
      <Dropdown overlay={menu} placement="bottom-start">
        <Button size="sm" variant="secondary">
          {nameOf(shown)} <Icon name="angle-down" />
        </Button>
      </Dropdown>
    </FillingTable>
  );
}

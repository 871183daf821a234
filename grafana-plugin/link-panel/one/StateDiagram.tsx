import { useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import type { LinkStats } from '@remora/core/link/gem';
import { colourOf } from '../colours';
import { percent, rate } from '../../components/format';

const rest = (share: number | null): number | null => (share === null ? null : 1 - share);

/** The Gilbert-Elliott chain: how likely the next packet is to change the state, and the time spent in each. */
export function StateDiagram({ stats: { p, r, piGood, piBad } }: { stats: LinkStats }): ReactElement {
  const theme = useTheme2();
  const { primary, secondary } = theme.colors.text;
  const states = [
    { name: 'Good', x: 84, share: piGood, stays: rest(p), colour: colourOf(theme, 'received'), outward: -1 },
    { name: 'Bad', x: 216, share: piBad, stays: rest(r), colour: colourOf(theme, 'lost'), outward: 1 },
  ];
  const arrow = { fill: 'none', stroke: secondary, strokeWidth: 1.2 };
  const label = `Two-state model: good to bad ${rate(p)}, bad to good ${rate(r)}`;
  return (
    <svg
      viewBox="0 0 300 100"
      width="100%"
      height={104}
      role="img"
      aria-label={label}
      fontSize={12}
      textAnchor="middle"
      fill={primary}
    >
      <path d="M110,33Q150,10 189,33m-8,-1l8,1l-4,-7" {...arrow} />
      <path d="M190,67Q150,90 111,67m8,1l-8,-1l4,7" {...arrow} />
      <text x={150} y={14}>{`p = ${rate(p)}`}</text>
      <text x={150} y={95}>{`r = ${rate(r)}`}</text>
      {states.map(({ name, x, share, stays, colour, outward }) => (
        <g key={name} transform={`translate(${x},50)`}>
          <path d="M28,-13C62,-26 62,26 29,13m7,-1l-7,1l4,6" transform={`scale(${outward},1)`} {...arrow} />
          <text x={outward * 56} y={-22} fontSize={11} fill={secondary}>
            {share === 0 ? '' : rate(stays)}
          </text>
          <circle r={29} fill={colour} fillOpacity={0.06 + 0.3 * (share ?? 0)} stroke={colour} strokeWidth={1.5} />
          <text y={-3} fontWeight={500}>
            {name}
          </text>
          <text y={12} fontSize={11}>
            {percent(share)}
          </text>
        </g>
      ))}
    </svg>
  );
}

import { useTheme2 } from '@grafana/ui';
import { useState, type ReactElement } from 'react';
import { isTroubled, NODE_STATE_NAMES } from '@remora/core/alarms/node-state';
import { stateColour } from '../../components/StateBadge';
import { PointerTip } from '../charts/PointerTip';
import { ValueAxis, verticalScale, type Box } from '../charts/ValueAxis';
import { fixed } from '../../components/format';
import type { Link } from '../link';
import { NodeAnchor } from './NodeAnchor';
import type { Targets } from './open-link';

interface Props {
  /** Worst first. */
  links: Link[];
  targetPsr: number;
  minPackets: number;
  targets: Targets;
  width: number;
  height: number;
}

interface Dot {
  link: Link;
  x: number;
  y: number;
}

const PSR_AXIS = { label: 'PSR', min: 0, max: 1 };
const MU_TICKS = [
  [-1, 'oscillating', 'start'],
  [0, 'random', 'middle'],
  [1, 'bursty', 'end'],
] as const;
const MAX_LABELS = 12;
const LABEL_GAP_PX = 8;
const CHARACTER_PX = 7;

/** Names for the worst links, each on a side of its dot (1 right, -1 left) where it covers no dot and no other name. */
function labelled(dots: Dot[], box: Box): (Dot & { side: number })[] {
  const taken = dots.map(({ x, y }) => ({ left: x - 4, right: x + 4, y }));
  const troubled = dots.filter(({ link }) => isTroubled(link.state));
  return troubled.slice(0, MAX_LABELS).flatMap((dot) => {
    const widthPx = CHARACTER_PX * dot.link.node.length;
    for (const side of [1, -1]) {
      const left = side > 0 ? dot.x + LABEL_GAP_PX : dot.x - LABEL_GAP_PX - widthPx;
      const right = left + widthPx;
      const isOutside = left < box.left || right > box.left + box.width;
      if (isOutside || taken.some((it) => it.left < right && it.right > left && Math.abs(it.y - dot.y) < 10)) continue;
      taken.push({ left, right, y: dot.y });
      return [{ ...dot, side }];
    }
    return [];
  });
}

/** Of the dots that would lie on top of each other, only the worst is drawn. That bounds the work for any network. */
function uncovered(dots: Dot[]): Dot[] {
  const byCell = new Map<string, Dot>();
  for (const dot of dots) {
    const cell = `${Math.round(dot.x / 3)} ${Math.round(dot.y / 3)}`;
    if (!byCell.has(cell)) byCell.set(cell, dot);
  }
  return [...byCell.values()];
}

function LinkDot({ link, x, y, targets }: Dot & Pick<Props, 'targets'>): ReactElement {
  const theme = useTheme2();
  const [pointer, setPointer] = useState<{ x: number; y: number }>();
  const { node, state, stats, text = '', reason } = link;
  return (
    <>
      <NodeAnchor targets={targets(link)} label={node}>
        <circle
          {...{ cx: x, cy: y, r: pointer ? 6 : 4.5 }}
          fill={stateColour(theme, state)}
          stroke={theme.colors.background.primary}
          onPointerEnter={({ clientX, clientY }) => setPointer({ x: clientX, y: clientY })}
          onPointerLeave={() => setPointer(undefined)}
        />
      </NodeAnchor>
      {pointer && (
        <PointerTip
          {...pointer}
          lines={[`${node}: ${NODE_STATE_NAMES[state]}`, reason, `μ ${fixed(stats.mu, 2)}`, text]}
        />
      )}
    </>
  );
}

/** PSR against mu. A link that is unheard, or has too few packets, has no place on it. */
export function Scatter({ links, targetPsr, minPackets, targets, width, height }: Props): ReactElement {
  const { text, border } = useTheme2().colors;
  const box = { left: 42, top: 8, width: Math.max(1, width - 52), height: Math.max(1, height - 32) };
  const x = (mu: number): number => box.left + (box.width * (mu + 1)) / 2;
  const y = verticalScale(PSR_AXIS, box);
  const dots = links.flatMap((link) => {
    const { mu, psr, sent } = link.stats;
    return mu === null || psr === null || link.hasOldFigures || sent < minPackets
      ? []
      : [{ link, x: x(mu), y: y(psr) }];
  });

  return (
    <svg
      width={width}
      height={height}
      role="group"
      aria-label="PSR against mu"
      fontSize={11}
      fill={text.secondary}
      style={{ display: 'block', flex: 'none' }}
      data-testid="link-scatter"
    >
      <ValueAxis axis={PSR_AXIS} box={box} format={(psr) => `${Math.round(psr * 100)}%`} />
      {MU_TICKS.map(([mu, name, textAnchor]) => (
        <g key={mu} transform={`translate(${x(mu)},${box.top})`}>
          <line y2={box.height} stroke={border.weak} />
          <text y={box.height + 19} textAnchor={textAnchor}>{`μ = ${mu}${width < 340 ? '' : `, ${name}`}`}</text>
        </g>
      ))}
      <line x1={x(-1)} x2={x(1)} y1={y(targetPsr)} y2={y(targetPsr)} stroke={text.secondary} strokeDasharray="4 4" />
      <text x={x(-1) + 4} y={y(targetPsr) + 13}>
        target PSR
      </text>
      {uncovered(dots)
        .reverse()
        .map((dot) => (
          <LinkDot key={dot.link.node} {...dot} targets={targets} />
        ))}
      {labelled(dots, box).map((dot) => (
        <text
          key={dot.link.node}
          x={dot.x + LABEL_GAP_PX * dot.side}
          y={dot.y}
          dy="0.35em"
          textAnchor={dot.side > 0 ? 'start' : 'end'}
          fill={text.primary}
          pointerEvents="none"
        >
          {dot.link.node}
        </text>
      ))}
    </svg>
  );
}

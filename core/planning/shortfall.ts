import type { Point } from '../geo/point';
import { countOf, formatPercent } from '../render/format';
import type { Planner } from './planner';

interface Request {
  kind?: 'repeater' | 'gateway';
  nodes?: readonly Point[];
  candidates?: readonly Point[];
  needsTwo?: boolean;
}

/** Under this share of an area, what is left is within the map's own error. */
const TRACE = 0.01;

function reasonOf({ network }: Planner, request: Request, placed: number, served: Float64Array): string {
  const { kind, nodes, candidates, needsTwo } = request;
  const left = served.filter((chance) => chance <= 0.5).length;
  if (left <= (nodes ? 0 : TRACE * served.length))
    return `${nodes ? 'every node' : 'nearly all of the area'} ${needsTwo ? 'is heard by two gateways' : 'meets the target'} without it`;
  const { target, model } = network;
  const ceiling = Math.max(...model.maps.map(({ psr }) => (psr?.curve.kind === 'calibrated' ? psr.curve.ceiling : 1)));
  if ('minPsr' in target && ceiling <= target.minPsr)
    return `even strong links deliver only ${formatPercent(ceiling)}, which is under the target. Look for interference or collisions`;
  const rest = `the remaining ${nodes ? countOf(left, 'node') : `${formatPercent(left / served.length)} of the area`}`;
  if (candidates)
    return placed === candidates.length ? 'no candidate site is left' : `no candidate site reaches ${rest}`;
  return kind === 'gateway'
    ? `no one site reaches enough of ${rest}`
    : `no site both hears a station and reaches ${rest}`;
}

/** Why no more sites were suggested. `served` is each place's chance of meeting the goal with those that were. */
export function shortfallOf(planner: Planner, request: Request, placed: number, served: Float64Array): string {
  const { kind = 'repeater' } = request;
  const verdict =
    placed === 0 ? `A new ${kind} would not help` : `Placed ${countOf(placed, kind)}. Another would not help`;
  return `${verdict}: ${reasonOf(planner, request, placed, served)}.`;
}

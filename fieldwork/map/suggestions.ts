import type { Point } from '@remora/core/geo/point';
import type { Plan } from '@remora/core/planning/plan';
import { type Suggestion, type SuggestOptions, suggestSites } from '@remora/core/planning/suggest';
import { UserError } from '@remora/core/user-error';
import type { SiteOptions } from './options';
import type { Site } from './site';

/** The nodes that suggested sites are for; undefined when they are for the area. */
export function goalNodes({ nodes }: Site, flags: SiteOptions): Site['nodes'] {
  const goal = flags.goal ?? (flags.nodes === undefined ? 'area' : 'nodes');
  if (goal === 'nodes' && !nodes) throw new UserError('--goal nodes needs their positions: give --nodes FILE.');
  return goal === 'area' ? undefined : nodes;
}

export function suggestFor(
  site: Site,
  plan: Plan,
  count: number,
  flags: SiteOptions,
  own: Pick<SuggestOptions, 'kind' | 'minGain'>,
): Suggestion {
  const { model, target, area, candidates } = site;
  const needsTwo = own.kind === 'gateway' && flags.goal === 'two-gateways';
  const nodes = goalNodes(site, flags);
  return suggestSites(model, plan, count, {
    target,
    area,
    nodes,
    candidates,
    needsTwo,
    shadowing: flags.shadowing,
    ...own,
  });
}

/** The name of the candidate that a suggested site is. */
export function candidateName({ candidates }: Site, { x, y }: Point): string | undefined {
  return candidates?.find((candidate) => candidate.x === x && candidate.y === y)?.label;
}

import { incidentName } from '@remora/core/alarms/names';
import { NODE_STATES } from '@remora/core/alarms/node-state';
import { incidentsOf } from '@remora/core/alarms/station-state';
import { listOf } from '@remora/core/coverage/group-samples';
import type { SymbolName } from '../components/symbols';
import { focusKey, focusOf, ownProblemOf } from '../data/focus';
import type { NodeNow } from '../data/states';
import type { Network } from './network';

/** One thing that is wrong: an incident, or one kind of problem that nodes have each by themselves. */
export interface Trouble {
  /** Picks out its nodes. */
  key: string;
  symbol: SymbolName;
  title: string;
  subject: string;
  text: string;
  sinceMs?: number;
  nodeCount: number;
}

/** The agent's sentences start with a name for the trouble, which the list has in its heading. */
function withoutName(text = ''): string {
  return text.replace(/^[A-Z][\w -]{2,30}: /, '').replace(/^[a-z]+\s/, (word) => word[0].toUpperCase() + word.slice(1));
}

function incidents({ watch, nodes }: Network): Trouble[] {
  const found = [...watch.statuses.values()].flatMap((status) =>
    incidentsOf(status).map(({ alarm, text, since, nodeCount }): Trouble => {
      const key = focusKey(alarm, status.station);
      const focus = focusOf(key, watch);
      return {
        key,
        symbol: alarm === 'station-down' ? 'down' : alarm === 'station-deaf' ? 'impaired' : 'degraded',
        title: incidentName(alarm, status.kind),
        subject: status.station,
        text: withoutName(text),
        sinceMs: since,
        nodeCount: nodes.filter((node) => focus?.has(node)).length || nodeCount,
      };
    }),
  );
  return found.sort((a, b) => Number(b.symbol === 'down') - Number(a.symbol === 'down') || b.nodeCount - a.nodeCount);
}

function ownProblems({ nodes }: Network): Trouble[] {
  const groups = new Map<string, NodeNow[]>();
  for (const node of NODE_STATES.flatMap((state) => nodes.filter((each) => each.state === state))) {
    const title = ownProblemOf(node);
    if (title !== undefined && !groups.get(title)?.push(node)) groups.set(title, [node]);
  }
  return [...groups].map(([title, group]) => {
    const [worst] = group;
    const sinceMs = group.reduce((first, node) => Math.min(first, node.sinceMs ?? Infinity), Infinity);
    return {
      key: focusKey('own', title),
      symbol: worst.state,
      title,
      subject: listOf(group.map(({ name }) => name)),
      text: (worst.text && group.length > 1 ? `${worst.name}: ` : '') + withoutName(worst.text),
      sinceMs: Number.isFinite(sinceMs) ? sinceMs : undefined,
      nodeCount: group.length,
    };
  });
}

/** Incidents first. What the agent last said is no list of the present once it is away. */
export function troublesOf(network: Network): Trouble[] {
  return network.watch.isAgentAway ? [] : [...incidents(network), ...ownProblems(network)];
}

import { css } from '@emotion/css';
import type { ReactElement } from 'react';
import { StateBadge, type State } from './StateBadge';

interface Props<Own extends State> {
  /** In the order in which they are shown. */
  states: readonly Own[];
  of: { state: NoInfer<Own> }[];
  chosen?: NoInfer<Own>;
  /** Makes each count a switch. */
  onChoose?(state: NoInfer<Own> | undefined): void;
}

/** How many are in each state, which is also the key to their markers. The parent lays them out. */
export function StateCounts<Own extends State>({ states, of, chosen, onChoose }: Props<Own>): ReactElement {
  const counts = new Map<Own, number>();
  for (const { state } of of) counts.set(state, (counts.get(state) ?? 0) + 1);
  const badges = states
    .filter((state) => counts.has(state) || state === chosen)
    .map((state) => {
      const badge = <StateBadge key={state} state={state} count={counts.get(state) ?? 0} />;
      if (!onChoose) return badge;
      return (
        <button
          key={state}
          type="button"
          aria-pressed={state === chosen}
          style={{ opacity: chosen && state !== chosen ? 0.45 : 1 }}
          className={bare}
          onClick={() => onChoose(state === chosen ? undefined : state)}
        >
          {badge}
        </button>
      );
    });
  return <>{badges}</>;
}

const bare = css({ display: 'flex', padding: 0, border: 0, background: 'none' });

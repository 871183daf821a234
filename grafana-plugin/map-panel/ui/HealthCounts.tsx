import { css } from '@emotion/css';
import type { ReactElement } from 'react';
import { HEALTH_LABELS, HEALTHS, type RatedNode } from '../model/health';
import { SymbolIcon } from './SymbolIcon';

/** How many nodes are in each state, which is also the key to their markers. */
export function HealthCounts({ nodes, isTerse = false }: { nodes: RatedNode[]; isTerse?: boolean }): ReactElement {
  return (
    <div className={counts} data-testid="remora-map-health">
      {HEALTHS.map((health) => {
        const count = nodes.filter((node) => node.health === health).length;
        const text = `${count} ${HEALTH_LABELS[health].toLowerCase()}`;
        return (
          count > 0 && (
            <span key={health} title={text}>
              <SymbolIcon name={health} />
              {isTerse ? count : text}
            </span>
          )
        );
      })}
    </div>
  );
}

const counts = css({
  display: 'flex',
  flexWrap: 'wrap',
  gap: '2px 10px',
  span: { display: 'inline-flex', alignItems: 'center', gap: 3, whiteSpace: 'nowrap' },
});

import { Button } from '@grafana/ui';
import type { ReactElement } from 'react';
import type { FocusState } from '../data/use-focus';

/** Names the group of nodes that the panel picks out. A click shows all again. */
export function FocusChip({ focus, choose }: FocusState): ReactElement | null {
  if (!focus) return null;
  return (
    <Button size="sm" icon="times" tooltip="Show all nodes" data-testid="remora-focus" onClick={() => choose?.('')}>
      {focus.label}
    </Button>
  );
}

import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Button, IconButton, Stack, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { gatewayName } from '@remora/core/planning/plan';
import { formatPercent } from '@remora/core/render/format';
import { SymbolIcon } from '../../components/SymbolIcon';
import type { Planning } from '../hooks/use-planning';
import type { Drawing } from '../model/drawing';
import { listFor, repeaterName } from '../model/plan';
import { ellipsis } from './layout';

const KINDS = ['gateway', 'repeater'] as const;

/** The plan's new gateways and repeaters, and the buttons that add one. */
export function PlannedSites({ planning, drawing }: { planning: Planning; drawing: Drawing }): ReactElement {
  const row = useStyles2(getStyle);
  const { plan, setPlan, placing, setPlacing } = planning;
  const rows = KINDS.flatMap((kind) =>
    plan[listFor(kind)].map((position, index, all) => {
      const name = kind === 'gateway' ? gatewayName(index) : repeaterName(index);
      const relay = kind === 'repeater' ? drawing.result?.planned?.relays[index] : undefined;
      const remove = (): void => setPlan({ ...plan, [listFor(kind)]: all.toSpliced(index, 1) });
      return (
        <div key={name} className={row} data-testid={`remora-map-${kind}`}>
          <SymbolIcon name={kind === 'gateway' ? 'up' : kind} />
          {name}
          <span>
            {[position.label, relay && `PSR ${formatPercent(relay.psr)} from ${relay.stationId}`]
              .filter(Boolean)
              .join(', ')}
          </span>
          <IconButton name="times" size="sm" aria-label={`Remove ${name}`} onClick={remove} />
        </div>
      );
    }),
  );
  return (
    <>
      {rows}
      <Stack justifyContent="space-between" gap={0.5} wrap="wrap">
        {KINDS.map((kind) => (
          <Button
            key={kind}
            size="sm"
            variant={placing === kind ? 'primary' : 'secondary'}
            aria-pressed={placing === kind}
            onClick={() => setPlacing(placing === kind ? null : kind)}
          >
            {placing === kind ? 'Click the map' : `Add ${kind}`}
          </Button>
        ))}
      </Stack>
    </>
  );
}

const getStyle = ({ colors, spacing }: GrafanaTheme2): string =>
  css({
    display: 'flex',
    alignItems: 'center',
    gap: spacing(0.75),
    span: { ...ellipsis, flex: 1, color: colors.text.secondary },
  });

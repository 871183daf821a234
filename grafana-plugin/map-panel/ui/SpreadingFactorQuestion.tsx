import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { RadioButtonGroup, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { SPREADING_FACTORS } from '@remora/core/coverage/recognise-lora';
import { floating } from './layout';

const CHOICES = SPREADING_FACTORS.map((value) => ({ value, label: `SF${value}` }));

interface Props {
  assumed: number;
  chosen: number | undefined;
  onChoose(spreadingFactor: number): void;
}

/** For LoRa data that names no spreading factor. */
export function SpreadingFactorQuestion({ assumed, chosen, onChoose }: Props): ReactElement {
  return (
    <div className={useStyles2(getStyle)} data-testid="remora-map-spreading-factor">
      {chosen === undefined && <span>This looks like LoRa. Which spreading factor? The map assumes SF{assumed}.</span>}
      <RadioButtonGroup size="sm" aria-label="Spreading factor" options={CHOICES} value={chosen} onChange={onChoose} />
    </div>
  );
}

const getStyle = (theme: GrafanaTheme2): string =>
  css(floating(theme), {
    ...theme.typography.bodySmall,
    top: theme.spacing(1),
    left: theme.spacing(6),
    maxWidth: 290,
    display: 'grid',
    justifyItems: 'start',
    gap: theme.spacing(0.5),
    padding: theme.spacing(0.5, 1),
  });

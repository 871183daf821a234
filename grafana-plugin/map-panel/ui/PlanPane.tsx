import { css, cx } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { Button, RadioButtonGroup, Stack, useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { assumptionOf, isEmptyPlan, legalLimitWarning } from '@remora/core/planning/plan';
import type { MapRequest } from '../compute/request';
import type { Planning } from '../hooks/use-planning';
import type { Drawing } from '../model/drawing';
import { EMPTY_PLAN, type MapOptions, type SavedPlan } from '../options/options';
import { Failures } from './Failures';
import { paneStyle } from './layout';
import { NumberField } from './NumberField';
import { PlanCoverage } from './PlanCoverage';
import { PlannedSites } from './PlannedSites';
import { Suggest } from './Suggest';

interface Props {
  planning: Planning;
  drawing: Drawing;
  answered: MapRequest | undefined;
  options: MapOptions;
  onSave(plan: SavedPlan): void;
}

const SHOWN = [
  { label: 'Before', value: true },
  { label: 'After', value: false },
];

export function PlanPane({ planning, drawing, answered, options, onSave }: Props): ReactElement {
  const styles = useStyles2(getStyles);
  const pane = {
    className: cx(useStyles2(paneStyle), styles.pane),
    'aria-label': 'Plan',
    'data-testid': 'remora-map-plan',
  };
  const { plan, setPlan } = planning;
  const { transmitDbm, legalLimitDbm } = options;
  const { result } = drawing;
  if (result?.planningProblem)
    return (
      <section {...pane}>
        <div>{result.planningProblem}</div>
      </section>
    );

  const overLimit = legalLimitDbm !== undefined && legalLimitWarning(transmitDbm, plan, legalLimitDbm);
  const isSaved = JSON.stringify(plan) === JSON.stringify(options.plan ?? EMPTY_PLAN);
  return (
    <section {...pane}>
      <div>
        <PlanCoverage drawing={drawing} />
        <RadioButtonGroup
          size="sm"
          fullWidth
          options={SHOWN}
          value={planning.showsBefore}
          onChange={planning.setShowsBefore}
        />
      </div>
      <div>
        <NumberField
          label="Transmit power"
          unit="dBm"
          min={-50}
          max={60}
          value={transmitDbm + plan.powerChangeDb}
          onChange={(dbm) => setPlan({ ...plan, powerChangeDb: dbm - transmitDbm })}
        />
        {overLimit && (
          <div className={styles.error} role="alert">
            {overLimit}
          </div>
        )}
      </div>
      <div>
        <PlannedSites planning={planning} drawing={drawing} />
        <Suggest planning={planning} drawing={drawing} answered={answered} />
        {result?.planned?.warnings.map((warning) => (
          <div key={warning} className={styles.warning}>
            {warning}
          </div>
        ))}
      </div>
      <Failures planning={planning} drawing={drawing} />
      <div>
        <div className={styles.note}>
          Drag a station, gateway or repeater to move it. {assumptionOf(options.shadowing)}
        </div>
        <Stack justifyContent="space-between">
          <Button
            size="sm"
            variant="secondary"
            fill="text"
            disabled={isEmptyPlan(plan)}
            onClick={() => setPlan(EMPTY_PLAN)}
          >
            Reset
          </Button>
          <Button size="sm" fill="text" disabled={isSaved} onClick={() => onSave(plan)}>
            Keep in the panel
          </Button>
        </Stack>
      </div>
    </section>
  );
}

const getStyles = ({ colors, spacing }: GrafanaTheme2): Record<'pane' | 'error' | 'warning' | 'note', string> => ({
  pane: css({
    '> div': { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: spacing(0.75), padding: spacing(1) },
    '> div + div': { borderTop: `1px solid ${colors.border.weak}` },
  }),
  error: css({ color: colors.error.text }),
  warning: css({ color: colors.warning.text }),
  note: css({ color: colors.text.secondary, fontSize: 11, lineHeight: 1.35 }),
});

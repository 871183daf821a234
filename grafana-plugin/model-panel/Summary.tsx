import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { formatDistance, formatPercent, withUnit } from '@remora/core/render/format';
import { differenceUnit } from '@remora/core/coverage/model-charts';
import type { ModelView } from './model-job';

type Figure = [name: string, value: string | false, meaning: string];

/** The fit in one line. What does not fit the width is dropped from the end. */
export function Summary({ view }: { view: ModelView }): ReactElement {
  const style = useStyles2(getStyle);
  const { fit, rmse, inside90, surface, quantity } = view;
  const unit = differenceUnit(quantity);
  const hasTrend = surface.station !== null;
  const figures: Figure[] = [
    [
      'Typical error',
      rmse !== null && withUnit(rmse, unit),
      'Root mean square error when each sample is predicted from the others',
    ],
    ['Places', fit.samples.toLocaleString('en-US'), 'Distinct places that were measured'],
    ['Path-loss exponent', hasTrend && fit.beta.toFixed(2), '2 in free space; 3 to 5 among buildings and trees'],
    [hasTrend ? 'At 1 m' : 'Mean', withUnit(fit.p0Dbm, quantity.unit), 'The level of the trend'],
    [
      'Shadowing',
      withUnit(Math.sqrt(fit.sill - fit.nugget), unit),
      'Standard deviation about the trend that neighbours share',
    ],
    ['Range', formatDistance(fit.rangeM), `How far shadowing stays alike (${fit.kernel} model)`],
    [
      'Noise',
      withUnit(Math.sqrt(fit.nugget), unit),
      'Standard deviation that no neighbour shares: the root of the nugget',
    ],
    [
      'Inside 90% interval',
      inside90 !== null && formatPercent(inside90),
      'Near 90% when the stated uncertainty is right',
    ],
  ];
  return (
    <dl className={style} data-testid="remora-model-summary">
      {figures.map(
        ([name, value, meaning]) =>
          value && (
            <div key={name} title={meaning}>
              <dt>{name}</dt> <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

const getStyle = (theme: GrafanaTheme2): string =>
  css({
    ...theme.typography.bodySmall,
    display: 'flex',
    flexWrap: 'wrap',
    flex: 1,
    minWidth: 0,
    columnGap: theme.spacing(2),
    height: 20,
    lineHeight: '20px',
    margin: 0,
    overflow: 'hidden',
    whiteSpace: 'nowrap',
    'dt, dd': { display: 'inline', margin: 0 },
    dt: { color: theme.colors.text.secondary, fontWeight: theme.typography.fontWeightRegular },
    dd: { fontWeight: theme.typography.fontWeightMedium },
  });

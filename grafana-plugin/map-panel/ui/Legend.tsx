import { css } from '@emotion/css';
import type { GrafanaTheme2 } from '@grafana/data';
import { useStyles2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { shareAlong } from '@remora/core/render/axis';
import { colourOf, gradientColours } from '@remora/core/render/colour-scale';
import type { Look } from '../model/look';

const MAX_CLASSES = 8;

export function Legend({ look, width }: { look: Look; width: number }): ReactElement {
  const styles = useStyles2(getStyles);
  const { scale, title, suffix } = look;
  const common = { role: 'group', 'aria-label': `Legend: ${title}`, 'data-testid': 'remora-map-legend' };
  if (scale.discrete) {
    return (
      <div className={styles.classes} {...common}>
        {scale.ticks.slice(0, MAX_CLASSES).map((tick) => (
          <span key={tick}>
            <i style={{ background: colourOf(scale, tick) }} />
            {look.formatShort(tick)}
          </span>
        ))}
        {scale.ticks.length > MAX_CLASSES && <span>and {scale.ticks.length - MAX_CLASSES} more</span>}
      </div>
    );
  }
  const stride = Math.ceil((scale.ticks.length * 32) / (width + 32));
  const background = `linear-gradient(to right, ${gradientColours(scale, look.isStepped ? 128 : 24).join()})`;
  return (
    <div className={styles.ramp} title="The surface fades where it is guesswork" {...common}>
      <div className={styles.bar} style={{ width, background }}>
        {scale.ticks
          .filter((_, i) => i % stride === 0)
          .map((tick) => (
            <span key={tick} style={{ left: `${100 * shareAlong({ ...scale, label: title }, tick)}%` }}>
              {look.formatShort(tick)}
            </span>
          ))}
      </div>
      {suffix}
    </div>
  );
}

const getStyles = (theme: GrafanaTheme2): Record<'classes' | 'ramp' | 'bar', string> => ({
  classes: css({
    display: 'flex',
    flexWrap: 'wrap',
    gap: theme.spacing(0, 1.5),
    i: { display: 'inline-block', width: 10, height: 10, marginRight: theme.spacing(0.5), borderRadius: 2 },
  }),
  ramp: css({
    display: 'flex',
    flex: 'none',
    gap: theme.spacing(0.75),
    height: 26,
    padding: theme.spacing(0.25, 1.5, 0, 1.25),
    fontSize: 11,
    lineHeight: '9px',
    color: theme.colors.text.secondary,
  }),
  bar: css({
    position: 'relative',
    height: 9,
    borderRadius: 2,
    span: { position: 'absolute', top: 14, transform: 'translateX(-50%)', whiteSpace: 'nowrap' },
  }),
});

import type { GrafanaTheme2 } from '@grafana/data';
import type { Verdict } from './verdict';

/** Colour is never the only sign: a verdict is also named, and a loss also has its place in the strip. */
const NAMES = {
  dead: 'red',
  bursty: 'orange',
  oscillating: 'purple',
  lossy: 'yellow',
  degraded: 'orange',
  healthy: 'green',
  received: 'green',
  lost: 'red',
  down: 'blue',
  up: 'orange',
};

export function colourOf(theme: GrafanaTheme2, what: Verdict | keyof typeof NAMES): string {
  if (what === 'too few packets') return theme.colors.text.secondary;
  return theme.visualization.getColorByName(theme.isLight ? `dark-${NAMES[what]}` : NAMES[what]);
}

import type { GrafanaTheme2 } from '@grafana/data';
import { namedColour } from '../components/StateBadge';

/** Colour is never the only sign: a loss also has its place in the strip. */
const NAMES = { received: 'green', lost: 'red', down: 'blue', up: 'orange' };

export function colourOf(theme: GrafanaTheme2, what: keyof typeof NAMES): string {
  return namedColour(theme, NAMES[what]);
}

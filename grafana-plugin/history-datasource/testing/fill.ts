import type { InterpolateFunction } from '@grafana/data';

/** Replaces `${name}`, where Grafana's runtime cannot be loaded. */
export function fillWith(values: Record<string, string | string[]>): InterpolateFunction {
  return (text, _, format) =>
    text.replace(/\$\{(\w+)\}/g, (_reference, name) =>
      typeof format === 'function' ? format(values[name]) : String(values[name]),
    );
}

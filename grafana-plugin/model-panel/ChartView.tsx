import { useTheme2 } from '@grafana/ui';
import { createElement, type ReactElement, useMemo } from 'react';
import { type Chart, drawChart } from '@remora/core/render/chart';
import type { Tag } from '@remora/core/render/markup';

export function ChartView({ chart, width, height }: { chart: Chart; width: number; height: number }): ReactElement {
  const theme = useTheme2();
  return useMemo(() => {
    const { colors, typography, visualization } = theme;
    return toReact(
      drawChart(chart, width, height, {
        font: typography.fontFamily,
        text: colors.text.secondary,
        grid: colors.border.weak,
        data: visualization.getColorByName('blue'),
        fit: visualization.getColorByName('orange'),
        alert: colors.error.text,
      }),
    );
  }, [chart, width, height, theme]);
}

function toReact({ name, attributes, children }: Tag, key?: number): ReactElement {
  const props = Object.entries(attributes).map(([attribute, value]) => [propName(attribute), value]);
  const content = children.map((child, i) => (typeof child === 'string' ? child : toReact(child, i)));
  return createElement(name, { ...Object.fromEntries(props), key }, content.length === 1 ? content[0] : content);
}

function propName(attribute: string): string {
  return /^(aria|data)-/.test(attribute)
    ? attribute
    : attribute.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

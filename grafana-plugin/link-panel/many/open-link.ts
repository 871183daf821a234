import type { LinkModel, PanelProps } from '@grafana/data';
import { useCallback } from 'react';
import { rowLinks } from '../../data/row-links';
import { setVariable } from '../../data/use-focus';
import type { Link } from '../link';
import type { LinkOptions } from '../options';

/** What a click on a node does. Several targets are offered as a menu. */
export type Targets = (link: Link) => LinkModel[];

/** The panel's data links; failing those, setting the chosen variable; failing that, `openInPanel`. */
export function useTargets(
  { fieldConfig, options: { nodeVariable }, replaceVariables }: PanelProps<LinkOptions>,
  openInPanel: (node: string) => void,
): Targets {
  const { links } = fieldConfig.defaults;
  return useCallback(
    ({ node, host = node, report }) => {
      if (links?.length) return rowLinks({ node, host, station: report.station ?? '' }, links, replaceVariables);
      const onClick = (): void => (nodeVariable?.trim() ? setVariable(nodeVariable, node) : openInPanel(node));
      return [{ title: node, href: '', target: undefined, origin: undefined, onClick }];
    },
    [links, nodeVariable, replaceVariables, openInPanel],
  );
}

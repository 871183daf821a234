import type { LinkModel, PanelProps } from '@grafana/data';
import { locationService } from '@grafana/runtime';
import { rowLinks } from '../../data/row-links';
import type { Link } from '../link';
import type { LinkOptions } from '../options';

/** What a click on a node does. Several targets are offered as a menu. */
export type Targets = (link: Link) => LinkModel[];

/** The panel's data links; failing those, setting the chosen variable; failing that, `openInPanel`. */
export function targetsOf(
  { fieldConfig, options, replaceVariables }: PanelProps<LinkOptions>,
  openInPanel: (node: string) => void,
): Targets {
  return ({ node, host = node, latest }) => {
    const { links = [] } = fieldConfig.defaults;
    if (links.length > 0) return rowLinks({ node, host, station: latest.station ?? '' }, links, replaceVariables);
    const variable = options.nodeVariable?.trim().replace(/^\$/, '');
    const onClick = (): void => (variable ? locationService.partial({ [`var-${variable}`]: node }) : openInPanel(node));
    return [{ title: node, href: '', target: undefined, origin: undefined, onClick }];
  };
}

import type { LinkModel, PanelProps } from '@grafana/data';
import { ContextMenu, MenuItem } from '@grafana/ui';
import { useState, type ReactNode } from 'react';
import type { Point } from '@remora/core/geo/point';
import { rowLinks, type NodeRow } from '../../data/row-links';
import { valueOf } from '../../data/samples';
import { setVariable } from '../../data/use-focus';
import type { RatedNode } from '../model/drawing';
import type { MapOptions } from '../options/options';

export interface NodeAction {
  /** Absent when a click is not set to do anything. */
  run?(node: RatedNode, client: Point): void;
  isSelected(node: RatedNode): boolean;
  menu: ReactNode;
}

/** A click sets the variable, follows the only data link, or offers the links in a menu. */
export function useNodeAction({ fieldConfig, replaceVariables }: PanelProps, options: MapOptions): NodeAction {
  const [menu, setMenu] = useState<{ links: LinkModel[]; client: Point } | null>(null);
  const variable = options.nodeVariable?.trim().replace(/^\$\{?|\}$/g, '');
  const nameOf = ({ name, host }: RatedNode): string => (options.nodeVariableValue === 'host' ? (host ?? name) : name);
  const selected = variable && replaceVariables(`\${${variable}:text}`);

  const run = (node: RatedNode, client: Point): void => {
    const links = rowLinks(rowOf(node), fieldConfig.defaults.links, replaceVariables);
    const direct = links.find(({ oneClick }) => oneClick) ?? (links.length === 1 && !variable ? links[0] : undefined);
    if (variable) setVariable(variable, nameOf(node));
    if (direct) followLink(direct);
    else if (links.length > 0) setMenu({ links, client });
  };

  const items = (): ReactNode =>
    menu?.links.map(({ href, title, target }, i) => (
      <MenuItem key={i} label={title || href} url={href} target={target} icon="link" />
    ));
  return {
    run: variable || fieldConfig.defaults.links?.length ? run : undefined,
    isSelected: (node) => nameOf(node) === selected,
    menu: menu && <ContextMenu {...menu.client} onClose={() => setMenu(null)} renderMenuItems={items} />,
  };
}

function rowOf(node: RatedNode): NodeRow {
  const { name, host = name, station = '', state: health } = node;
  return { node: name, host, station, health, power: valueOf(node, 'power'), psr: valueOf(node, 'psr') };
}

/** Through a real anchor, which Grafana's router takes over for links within Grafana. */
function followLink({ href, target }: LinkModel): void {
  const anchor = Object.assign(document.createElement('a'), { href, target: target ?? '', rel: 'noreferrer' });
  document.body.append(anchor);
  anchor.click();
  anchor.remove();
}

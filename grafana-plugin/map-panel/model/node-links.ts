import {
  FieldType,
  getLinksSupplier,
  textUtil,
  type DataLink,
  type Field,
  type InterpolateFunction,
  type LinkModel,
} from '@grafana/data';
import { valueOf } from '../../data/samples';
import type { RatedNode } from './health';

/** The panel's data links for a node. A report is one JSON text, so its parts are offered as a row of their own. */
export function linksOf(node: RatedNode, links: DataLink[] = [], replaceVariables: InterpolateFunction): LinkModel[] {
  const labels = { node: node.name, host: node.host ?? node.name, station: node.station ?? '' };
  const row = { ...labels, health: node.health, power: valueOf(node, 'power'), psr: valueOf(node, 'psr') };
  const fields = Object.entries(row).map(([name, value]): Field => {
    const type = typeof value === 'string' ? FieldType.string : FieldType.number;
    return { name, type, labels, values: [value], config: { links } };
  });
  const frame = { name: node.name, fields, length: 1 };
  const scopedVars = { __dataContext: { value: { data: [frame], frame, field: fields[0] } } };
  const models = getLinksSupplier(frame, fields[0], scopedVars, replaceVariables)({ valueRowIndex: 0 });
  return models.map((link) => ({ ...link, href: textUtil.sanitizeUrl(link.href) }));
}

/** Through a real anchor, which Grafana's router takes over for links within Grafana. */
export function followLink({ href, target }: LinkModel): void {
  const anchor = Object.assign(document.createElement('a'), { href, target: target ?? '', rel: 'noreferrer' });
  document.body.append(anchor);
  anchor.click();
  anchor.remove();
}

import {
  FieldType,
  getLinksSupplier,
  textUtil,
  type DataLink,
  type Field,
  type InterpolateFunction,
  type LinkModel,
} from '@grafana/data';

export type NodeRow = { node: string; host: string; station: string } & Record<string, string | number | undefined>;

/** A panel's data links for one node. A report is one JSON text, so its parts are offered as a row of their own. */
export function rowLinks(
  row: NodeRow,
  links: DataLink[] | undefined,
  replaceVariables: InterpolateFunction,
): LinkModel[] {
  const labels = { node: row.node, host: row.host, station: row.station };
  const fields = Object.entries(row).map(([name, value]): Field => {
    const type = typeof value === 'string' ? FieldType.string : FieldType.number;
    return { name, type, labels, values: [value], config: { links } };
  });
  const frame = { name: row.node, fields, length: 1 };
  const scopedVars = { __dataContext: { value: { data: [frame], frame, field: fields[0] } } };
  const models = getLinksSupplier(frame, fields[0], scopedVars, replaceVariables)({ valueRowIndex: 0 });
  return models.map((link) => ({ ...link, href: textUtil.sanitizeUrl(link.href) }));
}

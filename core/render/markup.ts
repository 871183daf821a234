import { escapeHtml } from './escape';
import { round } from './format';

export type Attributes = Record<string, string | number | undefined>;

/** An HTML or SVG element as a plain value. Strings inside it are always text, so nothing built here needs escaping. */
export interface Tag {
  name: string;
  attributes: Attributes;
  children: (Tag | string)[];
}

/** False and undefined are left out, and lists are flattened. */
export type Content = Tag | string | false | undefined | Content[];

const VOID_TAGS = new Set(['meta', 'img', 'br']);

export function tag(name: string, attributes: Attributes = {}, ...content: Content[]): Tag {
  return { name, attributes, children: flatten(content) };
}

export function toMarkup(node: Tag | string): string {
  if (typeof node === 'string') return escapeHtml(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    if (value === undefined) return '';
    return ` ${name}="${typeof value === 'number' ? round(value, 2) : escapeHtml(value)}"`;
  });
  const start = `<${node.name}${attributes.join('')}>`;
  return VOID_TAGS.has(node.name) ? start : `${start}${node.children.map(toMarkup).join('')}</${node.name}>`;
}

export function svg(width: number, height: number, attributes: Attributes, ...content: Content[]): Tag {
  const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return tag('svg', { ...frame, role: 'img', ...attributes }, content);
}

/** The `d` attribute of a path through each list of pixels. */
export function pathThrough(...lines: number[][][]): string {
  return lines.map((line) => `M${line.map(([x, y]) => `${round(x, 1)} ${round(y, 1)}`).join('L')}`).join('');
}

function flatten(content: Content[]): (Tag | string)[] {
  return content.flatMap((item) => (Array.isArray(item) ? flatten(item) : item ? [item] : []));
}

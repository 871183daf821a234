import { Parser } from 'saxen';
import { UserError } from '../user-error';

export interface XmlElement {
  /** Lower case, without its namespace prefix. */
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

const MAX_DEPTH = 100;
/** In one row, placemark or track, which is held as a tree. */
const MAX_ELEMENTS = 2_000_000;

/**
 * Hands over each element with one of the names as it closes, so that a large file never sits in memory as a tree.
 * `enter` is told the name of each element that opens outside those.
 */
export function forEachElement(
  xml: string,
  names: string[],
  visit: (element: XmlElement) => void,
  enter?: (name: string) => void,
): void {
  const open: XmlElement[] = [];
  let held = 0;
  const addText = (text: string): void => {
    if (open.length > 0) open[open.length - 1].text += text;
  };
  new Parser()
    .on('openTag', (tag, attributesOf, decode) => {
      const name = tag.slice(tag.indexOf(':') + 1).toLowerCase();
      if (open.length === 0 && !names.includes(name)) return enter?.(name);
      if (open.length > MAX_DEPTH) throw new UserError('The XML is nested too deeply.');
      held = open.length === 0 ? 1 : held + 1;
      if (held > MAX_ELEMENTS)
        throw new UserError(
          `One <${open[0].name}> has more than the limit of ${MAX_ELEMENTS / 1e6} million parts. Split it.`,
        );
      const element: XmlElement = { name, attributes: {}, text: '', children: [] };
      const attributes = attributesOf();
      for (const key in attributes) element.attributes[key.toLowerCase()] = decode(attributes[key]);
      open.at(-1)?.children.push(element);
      open.push(element);
    })
    .on('closeTag', () => {
      const element = open.pop();
      if (element && open.length === 0) visit(element);
    })
    .on('text', (text, decode) => addText(decode(text)))
    .on('cdata', addText)
    .on('error', (error, context) => {
      throw new UserError(`The XML is damaged or cut short near line ${context().line + 1} (${error.message}).`);
    })
    .parse(xml.trim());
}

export function descendants(element: XmlElement, name?: string): XmlElement[] {
  const all = element.children.flatMap((child) => [child, ...descendants(child)]);
  return name ? all.filter((child) => child.name === name) : all;
}

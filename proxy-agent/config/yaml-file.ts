import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type Document } from 'yaml';
import { messageOf, UserError } from '@remora/core/user-error';
import type { KeyPath } from '../config-fields/problem';

export interface YamlFile {
  value: unknown;
  /** The line of the key, or of its nearest parent where the key is absent. */
  lineOf(path: KeyPath): number;
}

/** YAML would read the id 007, an EUI or a key made of digits as a number, and lose digits. */
function keepDigits(document: Document): void {
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number' && /^(0\d+|\d+e\d+|\d{16,})$/i.test(node.source ?? '')) {
        node.value = node.source;
      }
    },
  });
}

/** A config pasted from a web page has no-break spaces where YAML needs plain ones. */
const withPlainSpaces = (text: string): string =>
  text.replace(/^[ \u00a0-]*(?:[\w.-]+:[ \u00a0]*)?/gm, (start) => start.replaceAll('\u00a0', ' '));

function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && `${item.key.value}` === key) : undefined;
    const marker = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(marker)) break;
    offset = marker.range?.[0] ?? offset;
    node = pair ? pair.value : marker;
  }
  return offset;
}

export function parseYaml(text: string, name: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(withPlainSpaces(text), {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  if (document.errors.length > 0) {
    // Later errors on a line are echoes of its first.
    const byLine = new Map(document.errors.toReversed().map((error) => [lineAt(error.pos[0]), error.message]));
    const lines = [...byLine].reverse().map(([line, message]) => {
      const hint = /[{[].*[\s,]\$\{/.test(text.split('\n')[line - 1]) ? ' (inside { }, put "${NAME}" in quotes)' : '';
      return `\n  ${name}:${line}: ${message}${hint}`;
    });
    throw new UserError(`${name} is not valid YAML:${lines.join('')}`);
  }
  keepDigits(document);
  try {
    // An anchor shared by every node is ordinary here, and the file is the operator's own.
    return { value: document.toJS({ maxAliasCount: 1e6 }), lineOf: (path) => lineAt(offsetOf(document, path)) };
  } catch (error) {
    throw new UserError(`${name} is not valid YAML: ${messageOf(error)}`);
  }
}

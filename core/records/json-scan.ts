/** Where a JSON object or list ends, found without parsing it. */
export interface Extent {
  /** `open` means that the text ran out first. */
  state: 'closed' | 'open' | 'broken' | 'deep';
  end: number;
  /** The lists of objects that it holds under keys, but for those inside other lists. */
  lists: { key: string; characters: number }[];
}

const MAX_DEPTH = 200;
const [NEWLINE, SPACE, QUOTE, APOSTROPHE, COMMA, COLON, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [
  ...'\n "\',:\\[]{}',
].map((character) => character.charCodeAt(0));

export function scanValue(text: string, start: number): Extent {
  const lists: Extent['lists'] = [];
  let [depth, listDepth, listStart, last] = [0, 0, -1, COLON];
  const endList = (at: number): void => {
    if (listStart >= 0) lists.push({ key: keyBefore(text, listStart), characters: at - listStart });
    listStart = -1;
  };
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= SPACE) continue;
    const isValueDue = last === COLON || last === COMMA || last === OPEN_LIST;
    if (code === QUOTE || (code === APOSTROPHE && (isValueDue || last === OPEN))) {
      at = stringEnd(text, at);
      if (text.charCodeAt(at) === NEWLINE) return { state: 'broken', end: at, lists };
    } else if (code === OPEN || code === OPEN_LIST) {
      // The next record starts where this one was cut off.
      if (!isValueDue) return { state: 'broken', end: at, lists };
      if (++depth > MAX_DEPTH) return { state: 'deep', end: at, lists };
      if (code === OPEN_LIST) listDepth++;
      else if (last === OPEN_LIST && listDepth === 1) listStart = text.lastIndexOf('[', at);
    } else if (code === CLOSE || code === CLOSE_LIST) {
      if (code === CLOSE_LIST && --listDepth === 0) endList(at);
      if (--depth === 0) return { state: 'closed', end: at + 1, lists };
    }
    last = code;
  }
  endList(text.length);
  return { state: 'open', end: text.length, lists };
}

/** The index of the closing quote, or of the line's or the text's end if there is none. */
export function stringEnd(text: string, start: number): number {
  const quote = text.charCodeAt(start);
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === quote || code === NEWLINE) return at;
    if (code === BACKSLASH && text.charCodeAt(at + 1) !== NEWLINE) at++;
  }
  return text.length;
}

export function keyBefore(text: string, valueStart: number): string {
  return /["']([^"']*)["']\s*:\s*$/.exec(text.slice(Math.max(0, valueStart - 100), valueStart))?.[1] ?? '';
}

const LOOSE_TOKEN =
  /"[^"\\]*(?:\\.[^"\\]*)*"|'([^'\\]*(?:\\.[^'\\]*)*)'|-?\b(?:NaN|nan|Infinity|inf|None|True|False|undefined)\b|,(?=\s*[}\]])/g;
const STRICT_TOKENS: Record<string, string> = { True: 'true', False: 'false', ',': '' };

/** Also takes what scripts print as JSON: NaN, a comma too many, and Python's dictionaries. Undefined if damaged. */
export function parseJson(text: string): unknown {
  const strict = (token: string, singleQuoted?: string): string => {
    if (singleQuoted === undefined) return token[0] === '"' ? token : (STRICT_TOKENS[token] ?? 'null');
    return `"${singleQuoted.replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part === "\\'" ? "'" : part))}"`;
  };
  return parseStrictJson(text) ?? parseStrictJson(text.replace(LOOSE_TOKEN, strict));
}

export function parseStrictJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

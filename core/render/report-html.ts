import { type Content, type Tag, tag } from './markup';

export function section(id: string, title: string, ...content: Content[]): Tag {
  return tag('section', { id }, tag('h2', {}, title), content);
}

export function paragraph(...sentences: (string | false | null | undefined)[]): Tag {
  return tag('p', {}, sentences.filter(Boolean).join(' '));
}

export function figure(picture: Tag, caption?: string): Tag {
  return tag('figure', {}, picture, caption && tag('figcaption', {}, caption));
}

/** A column is left out when every cell of it is null. */
export function table(header: string[], rows: (string | null)[][]): Tag {
  const columns = header.map((_, i) => i).filter((i) => rows.some((row) => row[i] !== null));
  return tag(
    'table',
    {},
    tag(
      'thead',
      {},
      tag(
        'tr',
        {},
        columns.map((i) => tag('th', { scope: 'col' }, header[i])),
      ),
    ),
    tag(
      'tbody',
      {},
      rows.map((row) =>
        tag(
          'tr',
          {},
          columns.map((i) => tag('td', {}, row[i] ?? '–')),
        ),
      ),
    ),
  );
}

/** A headline figure. `look` is a class of the page's own style. */
export function card(name: string, value: string, note: string, look = ''): Tag {
  return tag('div', { class: `card ${look}`.trim() }, name, tag('strong', {}, value), tag('small', {}, note));
}

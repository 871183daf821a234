import { parseConfig } from '../../../config/load';
import { readerOf } from '../../logged-messages';
import { Directory, type Entry } from '../directory';

export const NOW_MS = Date.UTC(2026, 2, 2, 12);
export const WEBHOOK = { port: 8710, secret: 'sixteen-or-more-characters' };

/** The reader of one station's section, and all that it has told. `saved` is what an earlier run left. */
export function hearing(section: object, { nodes = [], saved = [] as Entry[] } = {}) {
  const config = parseConfig({ site: 's', stations: [{ id: 'net', ...section }], nodes });
  const directory = new Directory(config, structuredClone(saved));
  const [told, dropped] = [[], [] as string[]];
  const reader = readerOf(config.stations[0], directory, {
    outcome: (outcome) => told.push(outcome),
    malformed: (_, detail) => dropped.push(detail),
    ignored: (_, reason) => dropped.push(reason),
    gateway: () => undefined,
    connection: () => undefined,
  });
  return {
    told,
    dropped,
    /** What the directory asks to have saved. */
    unsaved: () => directory.takeUnsaved().map(([, entry]) => entry),
    /** The outcome, if there is one. */
    hear(payload: unknown, timeMs = NOW_MS, topic?: string) {
      const before = told.length;
      reader.read({ topic, payload, mayBeLate: true }, timeMs);
      return told[before];
    },
  };
}

import { unzipSync } from 'fflate';

import { messageOf, UserError } from '../user-error';
import { checkFileSize } from './limits';
import { workbookSheets, type Sheet } from './workbook';

/** The sheets of an xlsx workbook, or the KML inside a KMZ. */
export function openArchive(bytes: Uint8Array): { sheets: Sheet[] } | { kml: Uint8Array } {
  try {
    const names = listEntries(bytes);
    if (names.includes('xl/workbook.xml'))
      return { sheets: workbookSheets(unzipSync(bytes, { filter: ({ name }) => /\.(xml|rels)$/.test(name) })) };
    const kml = names.find((name) => /\.kml$/i.test(name));
    if (kml) return { kml: unzipSync(bytes, { filter: ({ name }) => name === kml })[kml] };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`The workbook or archive is damaged or cut short (${messageOf(error)}).`);
  }
  throw new UserError('This archive is neither xlsx nor KMZ. Unpack it, or save the spreadsheet as xlsx or CSV.');
}

function listEntries(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let unpackedBytes = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      unpackedBytes += originalSize;
      return false;
    },
  });
  checkFileSize(unpackedBytes, 'Unpacked, the file');
  return names;
}

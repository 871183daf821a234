import { unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import type { Row } from '../../text/delimited';
import { messageOf, UserError } from '../../user-error';
import { checkFileSize } from '../read-options';

export interface Sheet {
  name: string;
  rows(): Iterable<Row>;
}

/** The sheets of an xlsx workbook, or the KML inside a KMZ. */
export async function openArchive(bytes: Uint8Array): Promise<{ sheets: Sheet[] } | { kml: Uint8Array }> {
  try {
    const names = listEntries(bytes);
    if (names.includes('xl/workbook.xml')) return { sheets: await readSheets(bytes) };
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

async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer);
  return sheets.map(({ sheet, data }) => ({
    name: sheet,
    *rows() {
      for (const [index, values] of data.entries()) {
        const cells = values.map(textOf);
        if (cells.some(Boolean)) yield { cells, line: index + 1 };
      }
    },
  }));
}

function textOf(value: unknown): string {
  return value instanceof Date ? (value.toJSON() ?? '') : String(value ?? '').trim();
}

import { closeSync, constants, fsyncSync, ftruncateSync, openSync, readFileSync, writeSync } from 'node:fs';
import type { LatLon } from '@remora/core/geo/projection';
import {
  WALK_HEADER,
  WALK_VERSION,
  WALK_VERSION_COLUMN,
  walkLines,
  type WalkPoint,
} from '@remora/core/survey/walk/walk-rows';
import { delimitedRows } from '@remora/core/text/delimited';
import { UserError } from '@remora/core/user-error';

const SIMULATED_TITLE = '# Simulated data\n';

/** The CSV file of a walk. Each point is on the disk before `save` returns, and opening the file again resumes it. */
export class WalkFile {
  /** Where each point in the file is, by name. */
  readonly points = new Map<string, LatLon>();
  private readonly descriptor: number;
  private sizeBytes = 0;
  /** The points of this run, and where each starts. */
  private readonly saved: { name: string; startByte: number }[] = [];

  constructor(
    readonly path: string,
    isSimulated = false,
  ) {
    this.descriptor = openSync(path, constants.O_RDWR | constants.O_CREAT);
    try {
      const bytes = readFileSync(this.descriptor);
      if (bytes.length > 0) this.resume(bytes);
      else this.writeAt(0, `${isSimulated ? SIMULATED_TITLE : ''}${WALK_HEADER}\n`);
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** A point with the name of the last one replaces it. */
  save(point: WalkPoint): void {
    const last = this.saved.at(-1);
    const startByte = last?.name === point.name ? last.startByte : this.sizeBytes;
    this.writeAt(startByte, walkLines(point));
    if (last?.name !== point.name) this.saved.push({ name: point.name, startByte });
    this.points.set(point.name, point.fix);
  }

  /** Takes back the last point of this run, and gives its name. */
  undo(): string | undefined {
    const last = this.saved.pop();
    if (!last) return undefined;
    this.writeAt(last.startByte, '');
    this.points.delete(last.name);
    return last.name;
  }

  /** A number that no point has yet. */
  newName(): string {
    let number = this.points.size + 1;
    while (this.points.has(String(number))) number++;
    return String(number);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private resume(bytes: Buffer): void {
    const rows = [...delimitedRows(bytes.toString().replace(SIMULATED_TITLE, ''), ',')].map((row) => row.cells);
    const [header = [], ...points] = rows;
    if (
      points.some(
        (cells) =>
          cells.length === header.length &&
          header.at(-1) === WALK_VERSION_COLUMN &&
          Number(cells.at(-1)) > WALK_VERSION,
      )
    ) {
      throw new UserError(`${this.path} was written by a newer Remora. Upgrade this one.`);
    }
    if (header.join(',') !== WALK_HEADER) {
      throw new UserError(`${this.path} exists and is not a walk as Remora writes it. Give another file with --out.`);
    }
    const isWhole = (cells: string[]): boolean => cells.length === header.length && cells.at(-1) !== '';
    for (const cells of points.filter(isWhole)) {
      const [lat, lon] = ['lat', 'lon'].map((column) => Number(cells[header.indexOf(column)]));
      this.points.set(cells[0].replace(/^'/, ''), { lat, lon });
    }
    // A power cut can leave half a line at the end, and an editor a whole one with no line feed.
    if (bytes.at(-1) === 0x0a) this.sizeBytes = bytes.length;
    else if (isWhole(rows[rows.length - 1])) this.writeAt(bytes.length, '\n');
    else this.writeAt(bytes.lastIndexOf(0x0a) + 1, '');
  }

  private writeAt(startByte: number, text: string): void {
    const bytes = Buffer.from(text);
    for (let done = 0; done < bytes.length;) {
      done += writeSync(this.descriptor, bytes, done, bytes.length - done, startByte + done);
    }
    this.sizeBytes = startByte + bytes.length;
    ftruncateSync(this.descriptor, this.sizeBytes);
    fsyncSync(this.descriptor);
  }
}

import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { readAreas, type AreasFile } from '@remora/core/survey/read-areas';
import { checkFileSize } from '@remora/core/records/limits';
import type { ReadOptions } from '@remora/core/survey/read-options';
import { readPositions, readSurvey } from '@remora/core/survey/read-survey';
import type { PositionsFile, SurveyFile } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { withSideFileAdvice } from './side-file-advice';

/** Reads a survey and prints its warnings. The path `-` is standard input. */
export async function readSurveyFile(path: string, options: ReadOptions = {}): Promise<SurveyFile> {
  return warned(await readSurvey(await readInput(path), path, options));
}

export async function readPositionsFile(path: string, options: ReadOptions = {}): Promise<PositionsFile> {
  return warned(await readPositions(await readInput(path), path, options).catch(withSideFileAdvice));
}

export async function readAreasFile(path: string, options: ReadOptions = {}): Promise<AreasFile> {
  return readAreas(await readInput(path), path, options).catch(withSideFileAdvice);
}

/** A file's bytes. One past the size limit is refused before it is read. */
export async function readInput(path: string): Promise<Uint8Array> {
  if (path === '-') return readStream(process.stdin, 'Standard input');
  const stats = await stat(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new UserError(`${path}: There is no such file.`) : error;
  });
  if (stats.isDirectory()) throw new UserError(`${path} is a folder. Give a file.`);
  checkFileSize(stats.size, path);
  return stats.isFile() ? readFile(path) : readStream(createReadStream(path), path);
}

async function readStream(stream: AsyncIterable<Buffer>, name: string): Promise<Uint8Array> {
  const pieces: Buffer[] = [];
  let sizeBytes = 0;
  for await (const piece of stream) {
    sizeBytes += piece.length;
    checkFileSize(sizeBytes, name);
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function warned<T extends { warnings: string[] }>(file: T): T {
  for (const warning of file.warnings) console.error(warning);
  return file;
}

import { readAreas, type AreasFile } from '@remora/core/survey/read-areas';
import type { ReadOptions } from '@remora/core/survey/read-options';
import { readPositions, readSurveyFiles } from '@remora/core/survey/read-survey';
import type { PositionsFile, SurveyFile } from '@remora/core/survey/survey';
import { readInputs } from './read-input';
import { withSideFileAdvice } from './side-file-advice';

/** Reads a survey, of one file or several, and prints its warnings. The path `-` is standard input. */
export async function readSurveyFile(paths: string | string[], options: ReadOptions = {}): Promise<SurveyFile> {
  return warned(await readSurveyFiles(readInputs([paths].flat()), options));
}

export async function readPositionsFile(path: string, options: ReadOptions = {}): Promise<PositionsFile> {
  return warned(await readPositions(readInputs([path])[0].bytes, path, options).catch(withSideFileAdvice));
}

export async function readAreasFile(path: string, options: ReadOptions = {}): Promise<AreasFile> {
  return readAreas(readInputs([path])[0].bytes, path, options).catch(withSideFileAdvice);
}

function warned<T extends { warnings: string[] }>(file: T): T {
  for (const warning of file.warnings) console.error(warning);
  return file;
}

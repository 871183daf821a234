import { constants } from 'node:fs';
import { access, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { SingleBar } from 'cli-progress';
import { METHODS, type Method } from '@remora/core/coverage/types';
import {
  PUBLISHED_CASES,
  type RunErrors,
  type StudyOptions,
  studyRuns,
  summariseRuns,
} from '@remora/core/simulation/study';
import { UserError } from '@remora/core/user-error';
import { svgToPng } from '../map/svg-to-png';
import { drawHistograms } from './histogram';
import { formatTable, type StudyResult } from './table';

export interface RunStudyOptions {
  samples?: number;
  decorrelation?: number;
  runs: number;
  method?: Method;
  seed: number;
  json?: boolean;
  histogram?: string;
}

const isOneCase = (flags: RunStudyOptions): boolean => flags.samples !== undefined || flags.decorrelation !== undefined;

function casesOf(flags: RunStudyOptions): StudyOptions[] {
  const { samples = 50, decorrelation: decorrelationM = 50, runs, seed, method } = flags;
  if (isOneCase(flags)) return [{ samples, decorrelationM, method: method ?? 'auto', runs, seed }];
  return PUBLISHED_CASES.flatMap(({ samples, decorrelationM }) =>
    (method ? [method] : METHODS).map((method) => ({ samples, decorrelationM, method, runs, seed })),
  );
}

/** Before the runs, which may take minutes. */
async function checkPicturePath(file: string): Promise<void> {
  if (extname(file).toLowerCase() !== '.png') throw new UserError(`The histogram is a PNG: end "${file}" in .png.`);
  await access(dirname(file), constants.W_OK).catch(() => {
    throw new UserError(`Cannot write ${file}: its folder is missing or read-only.`);
  });
}

function runCases(cases: StudyOptions[]): StudyResult[] {
  // It draws on standard error, and only when that is a terminal.
  const bar = new SingleBar({
    format: '{bar} {percentage}% | {value}/{total} runs | {eta_formatted} left',
    clearOnComplete: true,
    etaBuffer: 500,
  });
  bar.start(cases.length * cases[0].runs, 0);
  const results = cases.map((options) => {
    const errors: RunErrors[] = [];
    for (const run of studyRuns(options)) {
      errors.push(run);
      bar.increment();
    }
    const published = PUBLISHED_CASES.find(
      (row) => row.samples === options.samples && row.decorrelationM === options.decorrelationM,
    );
    return {
      ...options,
      ...summariseRuns(errors),
      publishedRmse: published?.publishedRmseDb ?? null,
      rmses: errors.map(({ rmse }) => rmse),
    };
  });
  bar.stop();
  return results;
}

export async function runStudy(flags: RunStudyOptions): Promise<void> {
  if (flags.histogram !== undefined) await checkPicturePath(flags.histogram);
  const results = runCases(casesOf(flags));
  const rows = results.map((result) => ({ ...result, rmses: undefined, simulated: true }));
  console.log(flags.json ? JSON.stringify(isOneCase(flags) ? rows[0] : rows, null, 2) : formatTable(results));
  if (flags.histogram !== undefined) await writeFile(flags.histogram, await svgToPng(drawHistograms(results)));
}

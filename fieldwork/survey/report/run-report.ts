import { writeFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { countOf } from '@remora/core/render/format';
import type { SurveyPoint } from '@remora/core/survey/survey';
import { UserError } from '@remora/core/user-error';
import { nearChecks } from '../../map/far-places';
import { checkOutputPath } from '../../map/output/write-files';
import { loadSite, type Site, sampleOf } from '../../map/site';
import { checkSameUnits } from '../../input/places';
import { readSurveyFile } from '../../input/survey-file';
import { assess } from './assessment';
import type { ReportOptions } from './options';
import { reportPage } from './page';

export async function runReport(files: string[], flags: ReportOptions): Promise<void> {
  const [file] = files;
  const out = flags.out ?? `${file === '-' ? 'survey' : parse(file).name}-report.html`;
  if (out !== '-') await checkOutputPath(out, [...files, flags.area, flags.nodes, flags.candidates, flags.validation]);
  if (/\.pdf$/i.test(out))
    throw new UserError(`--out ${out}: the report is HTML. Open it in a browser and print it to get a PDF.`);
  const site = await loadSite(files, flags);
  if (flags.validation !== undefined) await addChecks(site, flags.validation, flags);
  const assessment = assess(site, flags);
  for (const warning of assessment.warnings) console.error(warning);
  if (!site.nodes) console.error('With --nodes FILE, the report also gives the service level at each planned node.');
  const page = reportPage(assessment, flags);
  if (out === '-') return void process.stdout.write(page);
  await writeFile(out, page);
  console.error(`Wrote ${out}`);
}

async function addChecks(site: Site, path: string, flags: ReportOptions): Promise<void> {
  const { plane, survey } = site;
  const fresh = await readSurveyFile(path, { ...flags, near: plane.toPosition(site.samples[0]) });
  checkSameUnits(path, fresh.planar, plane);
  if (fresh.metric.isPower !== survey.metric.isPower) {
    throw new UserError(`${path} has ${fresh.metric.name}, but the survey has ${survey.metric.name}.`);
  }
  // The map passes through its own samples, so they would flatter it.
  const keyOf = ({ x, y, value, psr, timeMs }: SurveyPoint): string => [x, y, value, psr, timeMs].join();
  const known = new Set(survey.points.map(keyOf));
  const checks = fresh.points.filter((point) => !known.has(keyOf(point))).map((point) => sampleOf(point, plane));
  if (checks.length < fresh.points.length) {
    const warning = `${path}: Left out ${countOf(fresh.points.length - checks.length, 'row')} that the survey has too.`;
    console.error(warning);
    fresh.warnings.push(warning);
  }
  site.checks = [...site.checks, ...nearChecks(site.model, checks)];
  site.inputs.push({ path, warnings: fresh.warnings });
}

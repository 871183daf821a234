import { diagnose } from '@remora/core/coverage/diagnostics';
import { writeCsv } from '@remora/core/render/csv';
import { summedUp } from '@remora/core/text/messages';
import { UserError } from '@remora/core/user-error';
import { failuresAt } from './failures';
import type { Findings } from './findings';
import { forecastAt, forecastGrid } from './forecast';
import type { MapOptions } from './options';
import { pointTable } from './output/table';
import { checkOutputPath, writeFiles, writerOf, writeStationFiles } from './output/write-files';
import { readRows } from '../input/places';
import { loadSite, type Site } from './site';
import { summaryJson } from './summary-json';
import { summaryText } from './summary-text';
import { validate } from './validation';
import { whatIfOf } from './what-if';

export async function runMap(files: string[], flags: MapOptions): Promise<void> {
  const outputs = flags.out ?? [];
  const inputs = [...files, flags.at, flags.area, flags.nodes, flags.candidates];
  for (const path of outputs) {
    writerOf(path);
    await checkOutputPath(path, inputs);
  }
  if (['psr', 'probability'].includes(flags.layer) && flags.levels?.some((level) => level < 0 || level > 1)) {
    throw new UserError(`The ${flags.layer} layer runs from 0 to 1, so give its contours as in --levels 0.5,0.9.`);
  }
  const site = await loadSite(files, flags);
  const points = flags.at === undefined ? null : { path: flags.at, ...(await readRows(flags.at, site.plane, flags)) };
  if (points) site.inputs.push(points);
  const { whatIf, warnings: planWarnings } = whatIfOf(site, flags);
  if (flags.eachStation && (whatIf || outputs.length === 0))
    throw new UserError('--each-station needs --out, and takes no plan.');
  const diagnostics = site.model.maps.map(diagnose);
  const warnings = summedUp([...site.model.warnings, ...diagnostics.flatMap((each) => each.warnings), ...planWarnings]);
  for (const warning of warnings) console.error(warning);

  const table = points && pointTable(site, points.rows, whatIf);
  if (table && !flags.json) process.stdout.write(writeCsv(table.header, table.rows));
  if (table && !flags.json && outputs.length === 0) return;

  const nodes = site.nodes ? forecastAt(site, site.nodes, whatIf) : null;
  const findings = {
    whatIf,
    forecast: forecastGrid(site, whatIf),
    nodes,
    failures: failuresAt(site, whatIf),
    diagnostics,
    validation: validate(site),
    warnings,
  };
  await writeOutputs(site, findings, flags, inputs);
  if (flags.json) {
    const at = table?.rows.map((row) => Object.fromEntries(table.header.map((name, i) => [name, row[i] ?? null])));
    console.log(JSON.stringify({ ...summaryJson(site, findings), at }, null, 2));
  } else if (!table) process.stdout.write(summaryText(site, findings));
}

async function writeOutputs(
  site: Site,
  { whatIf, forecast, diagnostics }: Findings,
  flags: MapOptions,
  inputs: (string | undefined)[],
): Promise<void> {
  const outliers = diagnostics.flatMap(({ residuals }) => residuals.filter(({ isOutlier }) => isOutlier));
  const drawing = { site, whatIf, forecast, layer: flags.layer, levels: flags.levels, outliers };
  await writeFiles(flags.out ?? [], drawing);
  if (flags.eachStation) await writeStationFiles(flags.out ?? [], drawing, inputs);
}

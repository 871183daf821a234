import { basename } from 'node:path';
import { rootMeanSquare } from '@remora/core/statistics';
import { finiteRange } from '@remora/core/render/colour-scale';
import { countOf, formatArea, formatPercent, withUnit } from '@remora/core/render/format';
import { type Content, tag, toMarkup } from '@remora/core/render/markup';
import { differenceUnit } from '@remora/core/coverage/model-charts';
import { version } from '../../../package.json';
import type { Site } from '../../map/site';
import { describeRange, describeSamples, describeTarget } from '../../map/wording';
import { modelSection, validationSection } from './accuracy';
import type { Advice, Assessment } from './assessment';
import { deadZoneSection } from './gaps';
import { card, paragraph, section } from '@remora/core/render/report-html';
import { mapSections } from './maps';
import type { ReportOptions } from './options';
import { serviceSection } from './service';
import { failureSection, gatewaySection, repeaterSection } from './sites';
import { STYLE } from '@remora/core/render/report-style';

const NOTHING_FROM_OUTSIDE = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** One HTML file with no script, which asks nothing of the network. */
export function reportPage(assessment: Assessment, flags: ReportOptions): string {
  const { site } = assessment;
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('meta', { 'http-equiv': 'Content-Security-Policy', content: NOTHING_FROM_OUTSIDE }),
    tag('title', {}, flags.title),
    tag('style', {}, STYLE),
  ];
  const body = [
    tag(
      'header',
      {},
      tag('h1', {}, flags.title),
      paragraph(flags.client && `Prepared for ${flags.client}.`, describeSurvey(site)),
    ),
    site.survey.simulated && tag('p', { class: 'simulated' }, 'This survey is simulated. Nothing here was measured.'),
    tag('div', { class: 'cards' }, cards(assessment)),
    mapSections(assessment),
    deadZoneSection(assessment),
    failureSection(assessment),
    gatewaySection(assessment),
    repeaterSection(assessment),
    serviceSection(assessment, flags.confidence),
    validationSection(assessment),
    modelSection(assessment),
    notesSection(assessment),
    tag('footer', {}, `Made by Remora ${version} from ${site.name}, method ${site.model.method}.`),
  ];
  return `<!doctype html>\n${toMarkup(tag('html', { lang: 'en' }, tag('head', {}, head), tag('body', {}, body)))}\n`;
}

function describeSurvey(site: Site): string {
  const { survey, model } = site;
  const [firstMs, lastMs] = finiteRange(survey.points.map(({ timeMs }) => timeMs ?? NaN));
  const [first, last] = [firstMs, lastMs].map((ms) => new Date(ms).toJSON()?.slice(0, 10));
  const when = lastMs === 0 || !last ? '' : first === last ? `, taken on ${first}` : `, taken from ${first} to ${last}`;
  return `From ${describeSamples(site)} of ${countOf(model.maps.length, 'station')}${when}.`;
}

function cards({ site, coverage, zones, repeaters, gateways, diagnostics }: Assessment): Content {
  const errors = diagnostics.flatMap(({ residuals }) => residuals.map(({ error }) => error));
  const planned = (advice: Advice | null, kind: string): Content => {
    const steps = advice?.suggestion?.steps ?? [];
    const last = steps.at(-1);
    const note = `of the area, ${last?.isUpperBound ? 'at best' : 'predicted'}`;
    return last && card(`With ${countOf(steps.length, kind)}`, formatPercent(last.fraction), note);
  };
  const deadM2 = zones.reduce((sum, { areaM2 }) => sum + areaM2, 0);
  return [
    coverage !== null && [
      card(
        'Covered area',
        formatPercent(coverage.fraction),
        `has ${describeTarget(site)} (${describeRange(coverage) ?? 'all but certain'})`,
      ),
      card(
        'Dead zones',
        String(zones.length),
        `${zones.length > 0 ? formatArea(deadM2) : 'none'} of ${formatArea(coverage.totalM2)}`,
      ),
    ],
    planned(gateways, 'gateway'),
    planned(repeaters, 'repeater'),
    errors.length > 0 &&
      card(
        'Map accuracy',
        withUnit(rootMeanSquare(errors), differenceUnit(site.quantity)),
        'typical error at a place left out',
      ),
  ];
}

function notesSection({ site, warnings }: Assessment): Content {
  // The surveyor's folders are no business of the client's.
  const ofFiles = site.inputs.flatMap((input) =>
    input.warnings.map((text) => text.replace(input.path, () => basename(input.path))),
  );
  const notes = [...ofFiles, ...warnings];
  return (
    notes.length > 0 &&
    section(
      'notes',
      'Notes on the data',
      tag(
        'ul',
        {},
        notes.map((note) => tag('li', {}, note)),
      ),
    )
  );
}

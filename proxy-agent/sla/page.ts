import { psrOf } from '@remora/core/link/gem';
import { countOf } from '@remora/core/render/format';
import { tag, toMarkup, type Content, type Tag } from '@remora/core/render/markup';
import type { ClientConfig } from '../config/clients';
import { card, figure, paragraph, section, table } from '@remora/core/render/report-html';
import { STYLE } from '@remora/core/render/report-style';
import { dayChart } from './day-chart';
import { localTime, type Month } from './month';
import { availabilityOf, type Summary } from './summary';
import { causeText, durationText, NOT_MEASURED, percentText, verdictOf } from './wording';

export interface SlaReport {
  site: string;
  client: ClientConfig;
  month: Month;
  summary: Summary;
  zabbixSli: number | null;
}

const WORST_SENSORS = 10;
const LONGEST_OUTAGES = 50;

const OWN_STYLE = `
.card strong { font-size: 1.5em; }
.card.missed { background: #fdf0e6; } .card.missed strong { color: #b03600; }
.card.unmeasured { background: #f0f1f3; } .card.unmeasured strong { color: #5b6270; font-size: 1.3em; }
#outages :is(td, th):is(:nth-child(2), :last-child) { text-align: left; padding-left: 2em; }
`;

function targetCard(name: string, share: number | null, targetPercent: number): Tag {
  if (share === null) return card(name, percentText(share), `Target ${targetPercent}%`, 'unmeasured');
  const verdict = verdictOf(share, targetPercent);
  return card(name, percentText(share), `Target ${targetPercent}%: ${verdict}`, verdict);
}

function cards({ client: { sla }, summary: { service, outages } }: SlaReport): Content {
  const unmeasuredMs = service.totalMs - service.measuredMs;
  const allowedMs = service.measuredMs * (1 - sla.availabilityPercent / 100);
  return [
    targetCard('Availability', availabilityOf(service), sla.availabilityPercent),
    targetCard('Packet success', psrOf(service), sla.psrPercent),
    service.measuredMs > 0 &&
      card(
        'Time down',
        durationText(service.downMs),
        `${countOf(outages.length, 'outage')}; ${durationText(allowedMs)} allowed`,
      ),
    card('Not measured', durationText(unmeasuredMs), `of ${durationText(service.totalMs)}`),
  ];
}

function sensorSection({ client, summary: { sensors } }: SlaReport): Tag {
  const { psrPercent } = client.sla;
  const verdicts = sensors.map(({ tally }) => verdictOf(psrOf(tally), psrPercent));
  const missed = verdicts.filter((verdict) => verdict === 'missed').length;
  // Those that were not measured come first, and must not take the places of the worst.
  const unmeasured = verdicts.filter((verdict) => verdict === NOT_MEASURED).length;
  const rows = sensors
    .slice(0, Math.max(unmeasured + WORST_SENSORS, verdicts.lastIndexOf('missed') + 1))
    .map(({ sensor, tally, outages }, at) => [
      sensor,
      percentText(psrOf(tally)),
      psrOf(tally) === null ? null : verdicts[at].replace('missed', 'MISSED'),
      percentText(availabilityOf(tally)),
      String(outages),
      durationText(tally.downMs),
      durationText(tally.totalMs - tally.measuredMs),
    ]);
  const header = ['Sensor', 'Packet success', 'Target', 'Availability', 'Outages', 'Time down', 'Not measured'];
  return section(
    'sensors',
    'Worst links',
    paragraph(
      `${missed} of ${countOf(sensors.length, 'sensor')} missed the packet success target of ${psrPercent}%.`,
      rows.length < sensors.length && 'The CSV file lists them all.',
    ),
    rows.length > 0 && table(header, rows),
  );
}

function outageSection({ month, summary: { outages } }: SlaReport): Tag {
  const show = localTime(month.timeZone);
  const longest = new Set(
    outages.toSorted((a, b) => b.endMs - b.startMs - (a.endMs - a.startMs)).slice(0, LONGEST_OUTAGES),
  );
  const rows = outages
    .filter((outage) => longest.has(outage))
    .map(({ sensor, startMs, endMs, isOpen, cause }) => [
      show(startMs),
      sensor,
      `${durationText(endMs - startMs)}${isOpen ? ', not over' : ''}`,
      causeText(cause),
    ]);
  return section(
    'outages',
    'Outages',
    rows.length === 0 && paragraph('None was recorded.'),
    rows.length < outages.length &&
      paragraph(`The ${rows.length} longest of ${outages.length}. The CSV file lists them all.`),
    rows.length > 0 && table(['Start', 'Sensor', 'Duration', 'Likely cause'], rows),
  );
}

function methodSection({ zabbixSli }: SlaReport): Tag {
  const points = [
    'Availability is the share of measured time in which no sensor had an outage. An outage runs from when a sensor, or its station, is found silent until it is heard again.',
    'Packet success is packets received over packets sent.',
    'Time when nothing was measured counts neither for nor against the targets.',
    zabbixSli !== null &&
      `Zabbix's own SLA report gives ${percentText(zabbixSli)}. It starts when the service was created, and takes unmeasured time to be like the last measured moment.`,
  ];
  return section(
    'method',
    'How this is counted',
    tag(
      'ul',
      {},
      points.map((point) => point && tag('li', {}, point)),
    ),
  );
}

/** One HTML file with no script, which asks nothing of the network. */
export function slaPage(report: SlaReport): string {
  const { site, client, month, summary } = report;
  const { timeZone } = month;
  const monthName = new Intl.DateTimeFormat('en', { timeZone, month: 'long', year: 'numeric' }).format(month.startMs);
  const title = `${client.name ?? client.id}: service level, ${monthName}`;
  const isUnderWay = summary.endMs < month.endMs;
  const head = [
    tag('meta', { charset: 'utf-8' }),
    tag('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    tag('title', {}, title),
    tag('style', {}, STYLE + OWN_STYLE),
  ];
  const scope = paragraph(
    `${countOf(summary.sensors.length, 'sensor')} at site ${site}. Times are in ${timeZone}.`,
    isUnderWay && `The month is not over: this covers it up to ${localTime(timeZone)(summary.endMs)}.`,
  );
  const body = [
    tag('header', {}, tag('h1', {}, title), scope),
    summary.simulated && tag('p', { class: 'simulated' }, 'These figures come from a simulated network.'),
    tag('div', { class: 'cards' }, cards(report)),
    section('days', 'Day by day', figure(dayChart(summary.days))),
    sensorSection(report),
    outageSection(report),
    methodSection(report),
  ];
  return `<!doctype html>\n${toMarkup(tag('html', { lang: 'en' }, tag('head', {}, head), tag('body', {}, body)))}\n`;
}

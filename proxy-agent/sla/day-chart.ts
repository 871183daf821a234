import { DAY_MS } from '@remora/core/durations';
import { svg, tag, type Tag } from '@remora/core/render/markup';
import type { Summary, Tally } from './summary';
import { durationText } from './wording';

const WIDTH = 780;
const PLOT = { left: 40, top: 30, height: 120 };
/** Short outages matter, and would be thinner than a pixel. */
const THINNEST_PX = 3;

const STATES = [
  { label: 'Available', fill: '#9cc9e6', ms: (day: Tally): number => day.measuredMs - day.downMs },
  { label: 'Outage', fill: '#c43c00', ms: (day: Tally): number => day.downMs },
  { label: 'Not measured', fill: '#dcdfe4', ms: (day: Tally): number => day.totalMs - day.measuredMs },
];

function bar({ date, tally }: Summary['days'][number], x: number, width: number): Tag {
  const [, down, unmeasured] = STATES.map(({ ms }) => ms(tally));
  const pixels = (ms: number): number =>
    ms < 1000 ? 0 : Math.max(THINNEST_PX, (PLOT.height * ms) / Math.max(DAY_MS, tally.totalMs));
  const heights = [
    Math.max(0, pixels(tally.totalMs) - pixels(down) - pixels(unmeasured)),
    pixels(down),
    pixels(unmeasured),
  ];
  let y = PLOT.top + PLOT.height;
  return tag(
    'g',
    {},
    tag('title', {}, `${date}: outage ${durationText(down)}, not measured ${durationText(unmeasured)}`),
    heights.map(
      (height, at) => height > 0 && tag('rect', { x, y: (y -= height), width, height, fill: STATES[at].fill }),
    ),
    tag(
      'text',
      { x: x + width / 2, y: PLOT.top + PLOT.height + 15, 'text-anchor': 'middle' },
      String(Number(date.slice(8))),
    ),
  );
}

/** A column for each day, split into available, outage and unmeasured time. */
export function dayChart(days: Summary['days']): Tag {
  const step = (WIDTH - PLOT.left) / 31;
  return svg(
    WIDTH,
    PLOT.top + PLOT.height + 22,
    { 'aria-label': 'Available, outage and unmeasured time on each day', 'font-size': 11, fill: '#30343b' },
    STATES.map(({ label, fill }, at) => [
      tag('rect', { x: PLOT.left + at * 100, y: 4, width: 12, height: 12, fill }),
      tag('text', { x: PLOT.left + at * 100 + 17, y: 14 }, label),
    ]),
    [0, 12, 24].map((hours) =>
      tag(
        'text',
        { x: PLOT.left - 6, y: PLOT.top + PLOT.height * (1 - hours / 24) + 4, 'text-anchor': 'end' },
        `${hours} h`,
      ),
    ),
    days.map((day, at) => bar(day, PLOT.left + at * step, step - 3)),
  );
}

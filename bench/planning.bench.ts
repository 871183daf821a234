// Simulated: the dissertation's 300 m square, whose true coverage is known.
import { coveredArea } from '@remora/core/coverage/area';
import { fitCoverage } from '@remora/core/coverage/fit';
import { gridOver } from '@remora/core/geo/grid';
import { mean, median } from '@remora/core/statistics';
import { gridPlanner } from '@remora/core/planning/planner';
import { suggestRepeaters } from '@remora/core/planning/suggest';
import { BASE, BOUNDS, HAND_PLACED, simulatedSite, SQUARE } from '@remora/core/planning/testing/simulated-site';
import { formatPercent } from '@remora/core/render/format';

const SITES = 50;
const DRAG_TARGET_MS = 100;

function compare(title: string, ownShadowing: boolean): void {
  const grid = gridOver(BOUNDS, 50);
  const runs = Array.from({ length: SITES }, (_, seed) => {
    const site = simulatedSite(seed, { ownShadowing });
    const model = fitCoverage(site.samples(50), [BASE]);
    const [repeaters, ms] = timed(() => suggestRepeaters(model, {}, 4, { area: SQUARE }));
    const predicted = coveredArea(model, grid, gridPlanner(model, grid).evaluate({ repeaters })).fraction;
    return {
      none: site.coverage(),
      byHand: site.coverage(HAND_PLACED),
      suggested: site.coverage(repeaters),
      predicted,
      ms,
    };
  });
  const share = (key: keyof (typeof runs)[number]): string => formatPercent(mean(runs.map((run) => run[key])), 1);
  const [wins, losses] = [1, -1].map(
    (sign) => runs.filter((run) => Math.sign(run.suggested - run.byHand) === sign).length,
  );
  console.log(`${title}:`);
  console.log(
    `  true coverage: base alone ${share('none')}, four by hand ${share('byHand')}, four suggested ${share('suggested')} (target: above by hand)`,
  );
  console.log(
    `  predicted ${share('predicted')}; better on ${wins} and worse on ${losses} of ${SITES} sites; ${median(runs.map(({ ms }) => ms)).toFixed(0)} ms to suggest`,
  );
  if (wins <= losses) process.exitCode = 1;
}

function drag(samples: number): void {
  const model = fitCoverage(simulatedSite(1).noisySamples(samples), [BASE]);
  const planner = gridPlanner(model, gridOver(BOUNDS, 128));
  const stepsMs = Array.from(
    { length: 30 },
    (_, step) => timed(() => planner.evaluate({ repeaters: HAND_PLACED.with(0, { x: 60 + step, y: 75 }) }))[1],
  );
  console.log(
    `Dragging one of four repeaters, 128 x 128, ${samples} samples: ${median(stepsMs).toFixed(1)} ms a step (target ${DRAG_TARGET_MS} ms with painting)`,
  );
}

/** In CPU time. */
function timed<T>(work: () => T): [T, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1000];
}

for (const samples of [50, 500, 5000]) drag(samples);
compare('Shadowing belongs to the place', false);
compare('Each repeater has its own shadowing', true);

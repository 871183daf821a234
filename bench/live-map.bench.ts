// Simulated: the work behind the map panel for a LoRaWAN town, from parsed reports to the surface, in CPU time.
import { seededRandom } from '@remora/core/random';
import { TownLayout } from '@remora/core/simulation/town/layout';
import { median } from '@remora/core/statistics';
import { mappedSamples } from '@remora/plugin/data/mapped-samples';
import { sceneAt } from '@remora/plugin/data/scene';
import { buildSite } from '@remora/plugin/data/site';
import { inputOf, townReports } from '@remora/plugin/data/testing/town-reports';
import { mapJob } from '@remora/plugin/map-panel/compute/map-job';
import { areaOf, cornersOf } from '@remora/plugin/map-panel/model/area';

const reports = townReports(new TownLayout({ devices: 2000, gateways: 20 }, seededRandom(1)), 10);
const scene = sceneAt(buildSite(inputOf(reports)));
const { bounds } = areaOf(scene);

function mapMs(): number {
  const start = process.cpuUsage();
  const job = mapJob({
    layer: 'psr',
    coverage: { ...mappedSamples(scene, 'power', []), of: 'power' },
    terms: { target: { minPsr: 0.9 }, targetPsr: 0.9, area: [cornersOf(bounds)], bounds, shadowing: 'fades' },
    contours: true,
    down: [],
    ...{ own: null, detail: null, planning: null, nodes: null, suggest: null },
  });
  while (!job.next().done);
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

const [firstMs, ...later] = Array.from({ length: 4 }, mapMs);
console.log(
  `2,000 devices and 20 gateways: ${median(later).toFixed(0)} ms a refresh, ${firstMs.toFixed(0)} ms the first time. Target: well within 1,000 ms.`,
);

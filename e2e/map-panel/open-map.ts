import { mapPanel } from '../support/map-panel';
import { reportFrames, startPanelHost, type PanelScene, type RunningPanelHost } from '../support/viewer';
import { campusReports } from './campus';

export type OpenMap = Awaited<ReturnType<typeof openMap>>;

const withoutTiles = (options = {}) => ({ baseMap: { type: 'none' }, ...options });

export async function openMap(host: RunningPanelHost, { options, ...scene }: Partial<PanelScene> = {}) {
  const defaults = { panel: 'remora-map-panel', frames: reportFrames(campusReports()), width: 1000 };
  const panel = await host.open({ ...defaults, ...scene, options: withoutTiles(options) });
  return {
    ...panel,
    ...mapPanel(panel.root),
    setOptions: (changed: object) => panel.update({ options: withoutTiles(changed) }),
    text: (testId: string) => panel.root.getByTestId(testId).innerText(),
    button: (name: string) => panel.root.getByRole('button', { name, exact: true }),
  };
}

/** One browser for the file. After each test its pages must have logged no error and asked nothing of another origin. */
export function useMaps() {
  let host: RunningPanelHost;
  const opened: OpenMap[] = [];
  beforeAll(async () => void (host = await startPanelHost()));
  afterAll(() => host?.stop());
  afterEach(async () => {
    const maps = opened.splice(0);
    await Promise.all(maps.map((map) => map.close()));
    expect(maps.flatMap(({ errors, outsideRequests }) => [...errors, ...outsideRequests])).toEqual([]);
  });
  return {
    host: () => host,
    async open(scene?: Partial<PanelScene>) {
      opened.push(await openMap(host, scene));
      return opened[opened.length - 1];
    },
  };
}

/** The first number in a text such as "± 2.5 dB". */
export const numberIn = (text: string) => Number(/-?\d+(\.\d+)?/.exec(text)?.[0]);

export function expectNear(text: string, expected: number, tolerance: number) {
  expect(numberIn(text)).toBeGreaterThanOrEqual(expected - tolerance);
  expect(numberIn(text)).toBeLessThanOrEqual(expected + tolerance);
}

// Finds places on the map panel's real canvas, in the test page and in the viewer alike.
import type { Locator } from 'playwright-core';
import { waitFor } from './wait';

/** Degrees, or metres on a map of metres. */
export type MapPosition = { lat: number; lon: number } | { x: number; y: number };

const mercator = (lat: number) => Math.asinh(Math.tan((lat * Math.PI) / 180));
const nextFrames = (root: Locator) =>
  root.page().evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** `root` is any element that holds exactly one map panel. */
export function mapPanel(root: Locator) {
  const page = root.page();
  const map = root.getByTestId('remora-map');
  const tooltip = page.getByTestId('remora-map-tooltip');

  /** Resolves once the panel has painted its latest data. */
  async function drawn() {
    const isIdle = () => root.locator('[aria-busy="false"] [data-drawings]:not([data-drawings="0"])').count();
    await waitFor('the map to be drawn', async () => (await isIdle()) && (await nextFrames(root)) && isIdle());
  }

  /** Where the position is in the page's viewport. */
  async function pixelOf(position: MapPosition) {
    await map.scrollIntoViewIfNeeded();
    const [box, view] = [await map.boundingBox(), await map.getAttribute('data-view')];
    if (!box || !view) throw new Error('The map is not drawn yet.');
    const [west, south, east, north] = view.split(',').map(Number);
    const eastOf = (lon: number) => ((lon - west + 540) % 360) - 180;
    const [across, down] =
      'lat' in position
        ? [
            eastOf(position.lon) / eastOf(east),
            (mercator(north) - mercator(position.lat)) / (mercator(north) - mercator(south)),
          ]
        : [(position.x - west) / (east - west), (north - position.y) / (north - south)];
    return { x: box.x + across * box.width, y: box.y + down * box.height };
  }

  /** Points at the position and reads the tooltip. `rows` maps each label, such as "Power estimate", to its text. */
  async function hover(position: MapPosition) {
    await drawn();
    const { x, y } = await pixelOf(position);
    await page.mouse.move(0, 0);
    await tooltip.waitFor({ state: 'detached' });
    await page.mouse.move(x, y);
    return tooltip.evaluate((element) => ({
      text: element.textContent ?? '',
      title: element.querySelector('strong')?.textContent ?? '',
      rows: Object.fromEntries(
        [...element.querySelectorAll<HTMLElement>('[data-row]')].map((row) => [
          row.dataset.row,
          row.querySelector('b')?.textContent,
        ]),
      ) as Record<string, string>,
    }));
  }

  /** Red, green and blue as painted at the position, some pixels aside if asked, with how opaque the layers are there. */
  async function colourAt(position: MapPosition, [dx, dy] = [0, 0]) {
    await drawn();
    const { x, y } = await pixelOf(position);
    return map.evaluate(
      (element, [left, top]) => {
        const context = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
        for (const canvas of element.querySelectorAll('canvas')) {
          const box = canvas.getBoundingClientRect();
          if (canvas.width > 0)
            context.drawImage(canvas, box.x - Math.floor(left), box.y - Math.floor(top), box.width, box.height);
        }
        const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
        return { red, green, blue, opacity: alpha / 255 };
      },
      [x + dx, y + dy],
    );
  }

  async function chooseLayer(name: string) {
    await root.getByTestId('remora-map-layer').click();
    await page
      .getByRole('menuitem')
      .filter({ has: page.getByText(name, { exact: true }) })
      .click();
    await drawn();
  }

  return { map, tooltip, drawn, pixelOf, hover, colourAt, chooseLayer };
}

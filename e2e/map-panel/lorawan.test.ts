import { seededRandom } from '@remora/core/random';
import { TownLayout } from '@remora/core/simulation/town/layout';
import { tableOfRows } from '@remora/plugin/data/testing/frames';
import { townReports } from '@remora/plugin/data/testing/town-reports';
import { describeWith } from '../support/tools';
import { reportFrames } from '../support/viewer';
import { spiral, truePowerDbm } from './campus';
import { numberIn, useMaps } from './open-map';

const town = new TownLayout({ devices: 160, gateways: 4 }, seededRandom(3));
const reports = townReports(town, 7);
const frames = reportFrames(reports);
const spot = town.projection.toLatLon({ x: 2350, y: 2450 });

describeWith(['chromium'], 'the map panel on a LoRaWAN town', () => {
  const { open } = useMaps();

  test('maps the signal, the margin, the gateways in range and each channel', async () => {
    const channelDbm = { '868.1': -100, '868.3': -108 };
    const map = await open({
      frames: reportFrames(reports.map((report) => ({ ...report, channelDbm }))),
      options: { showNodes: false },
    });
    const read = async (layer: string) => {
      await map.chooseLayer(layer);
      return numberIn((await map.hover(spot)).rows[layer]);
    };
    const signalDbm = await read('Signal');
    expect(numberIn((await map.hover(spot)).rows['Power estimate'])).toBeGreaterThan(Math.max(signalDbm, -117));
    expect(await read('Margin')).toBeCloseTo(signalDbm + 117 + 7.5, 0);
    expect(await read('Gateways in range')).toBeGreaterThan(1);
    expect(await read('Signal at 868.3 MHz')).toBeCloseTo(signalDbm - 4, 0);
    expect(await map.text('remora-map-summary')).toMatch(/at SF7 \(range/);
  });

  test('the Plan pane lists what a failure cuts off, and suggests a gateway among candidate sites', async () => {
    const map = await open({ frames, height: 820, options: { planning: true, layer: 'psr' } });
    const shareAfter = async () => (await map.drawn(), numberIn(await map.text('remora-plan-after')));
    const [whole, [lost, , , far]] = [await shareAfter(), town.gateways];
    await map.root.getByTestId('remora-map-failures').getByText(lost.name).click();
    const failed = await shareAfter();
    expect(failed).toBeLessThan(whole - 8);
    expect(await map.text('remora-map-cut-off')).toMatch(/^\d+ nodes cut off: meter-\d+/);

    const roofs = `name;lat;lon\nmill;${far.lat};${far.lon}\nchurch;${lost.lat + 0.001};${lost.lon}\n`;
    const file = { name: 'roofs.csv', mimeType: 'text/csv', buffer: Buffer.from(roofs) };
    await map.root.getByLabel('File of candidate sites').setInputFiles(file);
    await map.root.getByText('Among 2 candidate sites').waitFor();
    await map.root.getByLabel('Gateways to suggest').fill('1');
    await map.button('Suggest').click();
    expect(await map.text('remora-map-gateway')).toMatch(/G1\s+church/);
    expect(await shareAfter()).toBeGreaterThan(failed + 5);
  });

  test('LoRa levels with no spreading factor get a question, and an upper bound', async () => {
    const rows = spiral(40).map((point) => ({ ...point, rssi: Math.round(truePowerDbm(point) - 28) }));
    const map = await open({ frames: [tableOfRows(rows)] });
    await map.drawn();
    expect(await map.text('remora-map-spreading-factor')).toMatch(/looks like LoRa.*assumes SF9/);
    const assumed = numberIn(await map.text('remora-map-summary'));
    await map.root.getByRole('radio', { name: 'SF7' }).check();
    await map.drawn();
    const summary = await map.text('remora-map-summary');
    expect(summary).toMatch(/at SF7, at best \(an upper bound/);
    expect(numberIn(summary)).toBeLessThan(assumed - 20);
  });
});

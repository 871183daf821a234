import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openHistory } from '@remora/agent/spool/history';
import { decodeSurveys } from '@remora/core/survey/chunks';
import { rideWithLosses } from '../map/survey-files';
import { runRemora, startRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';
import { siteFile } from '../zabbix/site';

const csv = (rows: number) =>
  `lat,lon,rssi\n${Array.from({ length: rows }, (_, i) => `${-22.82 - ((i * 37) % 997) / 1e5},${-47.06 - ((i * 91) % 991) / 1e5},${-60 - (i % 41) * 1.25}\n`).join('')}`;

describeWith(['zabbix'], 'survey import', () => {
  let zabbix: ZabbixStack;
  const path = (name: string) => join(zabbix.folder, name);
  const run = (...args: string[]) => runRemora(['survey', 'import', ...args, '--config', path('remora.yaml')]);
  const stored = async () => (await zabbix.history('campus._surveys', 'remora.survey')).map(({ value }) => value);
  const shown = async () => decodeSurveys(await stored()).surveys;

  beforeAll(async () => {
    zabbix = await startZabbix();
    writeFileSync(path('remora.yaml'), JSON.stringify(siteFile(zabbix, 'campus', [], { report: { every: '1s' } })));
    writeFileSync(path('large.csv'), csv(5000));
    writeFileSync(path('small.csv'), csv(20));
  });
  afterAll(() => zabbix?.stop());

  test('an empty Zabbix gets the whole survey, with the station of the config', async () => {
    expect(await run(path('large.csv'))).toMatchObject({ status: 0, stdout: 'Imported "large", 5,000 points.\n' });
    const [survey] = await waitFor('the survey', async () =>
      (await shown())[0]?.missingChunks === 0 ? shown() : undefined,
    );
    expect((await stored()).length).toBeGreaterThan(1);
    expect(survey).toMatchObject({ stations: [{ id: 'base', x: -47.0677, y: -22.8222 }] });
    expect(survey.points).toHaveLength(5000);
    expect(survey.points[1]).toEqual({ x: -47.06091, y: -22.82037, value: -61.25 });
  });

  test('importing again adds nothing, and a running agent takes a new survey into its own history', async () => {
    const before = await stored();
    const agent = startRemora(['agent', '--config', path('remora.yaml')]);
    try {
      await agent.waitForOutput(/agent has started/);
      expect((await run(path('large.csv'))).stdout).toContain('nothing was added');
      expect((await run(path('small.csv'))).status).toBe(0);
      await waitFor("the agent's history", () => {
        const history = openHistory(path('campus'));
        const values = history.read('campus._surveys', 'remora.survey', 0, Date.now() + 1000);
        history.close();
        return decodeSurveys(values.map(({ value }) => value)).surveys.length === 2;
      });
    } finally {
      await agent.stop();
    }
    await waitFor('the second survey', async () => (await shown()).length === 2);
    expect(await stored()).toHaveLength(before.length + 1);
  });

  test('a ride is stored with its lost packets', async () => {
    writeFileSync(path('ride.csv'), rideWithLosses());
    expect((await run(path('ride.csv'), '--station', '47,5')).stderr).toContain('Placed 5 lost packets');
    const ride = await waitFor('the ride', async () => (await shown()).find(({ name }) => name === 'ride'));
    expect(ride.points.filter(({ value }) => value === null)).toHaveLength(5);
    expect((await run('--remove', 'ride')).status).toBe(0);
  });

  test('a survey can be removed, and an import outlasts an outage', async () => {
    expect((await run('--remove', 'large')).status).toBe(0);
    await waitFor('the removal', async () => (await shown()).length === 1);
    await zabbix.server.stop();
    writeFileSync(path('small.csv'), csv(21));
    expect(await run(path('small.csv'))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The change is kept'),
    });
    expect((await run('--list')).stdout).toMatch(/^small\t21 points\t\S+\n$/);
  });
});

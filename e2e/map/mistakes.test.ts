import { readFileSync, rmSync } from 'node:fs';
import { runRemora, tempFolder } from '../support/process';
import { STATION, writeSurveyFiles } from './survey-files';

const folder = tempFolder();
const { write, survey, validation, nodesFile } = writeSurveyFiles(folder);
afterAll(() => rmSync(folder, { recursive: true }));

const SITE = ['--station', STATION, '--grid', '16'];
const SWAPPED = STATION.split(',').reverse().join();
const map = (...args: string[]) => runRemora(['map', ...SITE, ...args], { cwd: folder });
const textOf = (path: string) => readFileSync(path, 'utf8');

test.each([
  ['--at', `lat,lon\n${SWAPPED}\n`, /look swapped.*Exchange/],
  ['--nodes', `${STATION}\n`, /no header.*header line/],
  ['--area', `a,b\n${STATION}\n`, /No latitude.*lat and lon/],
])("a mistake in the file of %s is not met with one of the survey's flags", async (flag, text, message) => {
  const { stderr } = await map(survey, flag, write('other.csv', text));
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/ --[a-z]/);
});

test('an area with no inside is not blamed on the grid', async () => {
  const line = write('line.csv', 'lat,lon\n-22.822,-47.067\n-22.822,-47.068\n-22.822,-47.069\n');
  expect((await map(survey, '--area', line)).stderr).toContain('on one line');
});

test('a station moved to another continent gets a warning', async () => {
  expect((await map(survey, '--move', SWAPPED)).stderr).toMatch(/--move.* km from the survey/);
});

test('--json has every warning that went to standard error', async () => {
  const nodes = write('gaps.csv', `name,lat,lon\npump,,\ngate,${STATION}\n`);
  const { stdout, stderr } = await map(survey, '--nodes', nodes, '--at', nodes, '--json');
  expect(JSON.parse(stdout).warnings).toEqual(stderr.trim().split('\n'));
});

test('a metric does not take the name of another column', async () => {
  const rates = write('rates.csv', 'lat,lon,PSR\n-22.822,-47.067,90\n-22.821,-47.068,60\n-22.823,-47.069,30\n');
  expect((await map(rates, '--metric', 'psr', '--at', nodesFile)).stdout).toMatch(/^lat,lon,estimate,sd,psr,name\n/);
});

test("a station's own file does not overwrite the survey", async () => {
  const input = write('site-station.csv', textOf(survey));
  expect((await map(input, '--each-station', '--out', 'site.csv')).stderr).toContain('would overwrite an input');
  expect(textOf(input)).toBe(textOf(survey));
});

test('contour levels in percent are not silently lost', async () => {
  const { stderr } = await map(survey, '--layer', 'psr', '--levels', '50,90', '--out', 'psr.geojson');
  expect(stderr).toContain('--levels 0.5,0.9');
});

test("the survey's own rows do not pass for fresh validation points", async () => {
  const both = write('both.csv', textOf(survey) + textOf(validation).replace(/.*\n/, ''));
  const flags = ['--validation', both, '--suggest', '0', '--out', '-'];
  const { stdout } = await runRemora(['survey', 'report', survey, ...SITE, ...flags]);
  expect(/checked at \d+ points/.exec(stdout)?.[0]).toBe('checked at 10 points');
  expect(stdout).toContain('both.csv: Left out 60 rows');
});

describe('a report from untidy files', () => {
  let page: string;
  beforeAll(async () => {
    const inputs = [
      write('untidy.csv', `${textOf(survey)}0,0,-80,10,10\n`),
      ...['--validation', write('checks.csv', `${textOf(validation)}22.82,-47.06,-80,10,10\n0,0,-80,10,10\n`)],
      ...['--nodes', write('plan.csv', `name,lat,lon\npump,,\ntypo,-22.82,47.06\nmast,${STATION}\n`)],
    ];
    page = (await runRemora(['survey', 'report', ...inputs, ...SITE, '--suggest', '0', '--out', '-'])).stdout;
  });

  test('does not judge the map by a stray fix', () => {
    expect(page).toContain('checked at 10 points');
    expect(page).toContain('Left out 1 validation point');
  });

  test('notes the nodes and the validation rows that could not be used', () => {
    expect(page).toContain('<li>plan.csv: 1 of 3 rows have no position');
    expect(page).toContain('<li>checks.csv: Skipped 1 of 12 rows');
    expect(page).toMatch(/<li>[^<]*node[^<]*typo/);
  });

  test("does not show the client the surveyor's folders", () => expect(page.includes(folder)).toBe(false));

  test('promises nothing with certainty', () => {
    expect(/<td>mast<.*?<\/tr>/.exec(page)?.[0]).toMatch(/<td>&gt;99%<\/td><\/tr>$/);
  });
});

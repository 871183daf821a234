import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeSurveys, REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import { storeSurvey, withdrawSurvey } from './import-survey';
import { SurveyRepublisher } from './republish';

const NOW_MS = 1_800_000_000_000;
const survey = (value: number, name = 'rssi') => ({
  planar: false,
  metric: { name, unit: 'dBm', isPower: true },
  stations: [],
  points: [{ x: 1, y: 2, value }],
});
let stateDir: string;
let warnings: string[];
let republisher: SurveyRepublisher;

beforeEach(() => {
  stateDir = mkdtempSync(join(tmpdir(), 'remora-'));
  warnings = [];
  republisher = new SurveyRepublisher({ site: 'campus', stateDir }, (message) => warnings.push(message));
});
afterEach(() => rmSync(stateDir, { recursive: true }));

test('a new import goes out at once, then once a period, at times that do not depend on the sender', () => {
  expect(republisher.due(NOW_MS)).toEqual([]);
  storeSurvey(stateDir, survey(-80), '../walk', NOW_MS);
  const timesAt = (afterMs: number) => republisher.due(NOW_MS + afterMs).map(({ timeMs }) => timeMs - NOW_MS);
  expect([50, 60_000, 7.5 * REPUBLISH_EVERY_MS].map(timesAt)).toEqual([[0], [], [7 * REPUBLISH_EVERY_MS]]);
});

test('the same measurements are kept once, whatever the name or the header', () => {
  const outcomes = [
    storeSurvey(stateDir, survey(-80), 'a', NOW_MS),
    storeSurvey(stateDir, survey(-80, 'Potência'), 'copy', NOW_MS + 1000),
    storeSurvey(stateDir, survey(-81), 'a', NOW_MS + 2000),
  ];
  expect(outcomes.map(({ outcome }) => outcome)).toEqual(['added', 'unchanged', 'replaced']);
});

test('two surveys never share a time, and a removed one hides its earlier copies', () => {
  storeSurvey(stateDir, survey(-80), 'a', NOW_MS);
  storeSurvey(stateDir, survey(-81), 'b', NOW_MS + REPUBLISH_EVERY_MS);
  const sent = republisher.due(NOW_MS + REPUBLISH_EVERY_MS + 1000);
  expect(new Set(sent.map(({ timeMs }) => timeMs)).size).toBe(2);
  withdrawSurvey(stateDir, 'a', NOW_MS + REPUBLISH_EVERY_MS + 2000);
  sent.push(...republisher.due(NOW_MS + REPUBLISH_EVERY_MS + 3000));
  expect(decodeSurveys(sent.map(({ value }) => String(value))).surveys.map(({ name }) => name)).toEqual(['b']);
});

test('a damaged or newer file is reported once, and stops no other', () => {
  storeSurvey(stateDir, survey(-80), 'good', NOW_MS);
  writeFileSync(join(stateDir, 'surveys', 'bad.json'), '{"v":1,');
  writeFileSync(join(stateDir, 'surveys', 'new.json'), '{"v":2}');
  expect([...republisher.due(NOW_MS), ...republisher.due(NOW_MS)]).toHaveLength(1);
  expect(warnings).toEqual([expect.stringContaining('damaged'), expect.stringContaining('newer Remora')]);
});

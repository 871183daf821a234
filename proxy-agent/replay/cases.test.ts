import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HOUR_MS } from '@remora/core/durations';
import { replayLog } from './replay-log';

// Small made-up logs. right.json says what each holds, the problems that it must open, and those that it may.

const FOLDER = join(__dirname, 'fixtures');
const cases = Object.entries(JSON.parse(readFileSync(join(FOLDER, 'right.json'), 'utf8')));

function isWanted(problem, { alarm, subject = '.*', says = '', after, hours }) {
  const delayMs = problem.start - Date.parse(after);
  return (
    new RegExp(`^(${alarm})$`).test(problem.alarm) &&
    new RegExp(`^(${subject})$`).test(problem.subject) &&
    new RegExp(says, 'i').test(`${problem.subject} ${problem.text}`) &&
    delayMs >= 0 &&
    delayMs <= hours * HOUR_MS
  );
}

test.each(cases)('%s', (name, { problems: wanted = [], may = [], nodes = {} }) => {
  const { result } = replayLog([join(FOLDER, `${name}.ndjson.gz`)]);
  const found = wanted.map((want) => result.problems.find((problem) => isWanted(problem, want)));
  expect(wanted.filter((_, at) => !found[at])).toEqual([]);
  expect(result.problems.filter((problem) => !found.includes(problem) && !may.includes(problem.alarm))).toEqual([]);
  expect(result.nodes).toMatchObject(nodes);
  expect(result.problems.filter(({ text }) => text.length >= 255)).toEqual([]);
});

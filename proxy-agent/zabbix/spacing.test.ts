import { CLEAR_MS, inRequests, Spacing } from './spacing';

const rounds = (hosts: number, from: number, to: number) =>
  Array.from({ length: hosts * (to - from) }, (_, at) => ({
    host: `n${at % hosts}`,
    key: 'k',
    value: 'x'.repeat(1000),
    clock: from + Math.floor(at / hosts),
    ns: 0,
  }));

function waitBetween(first: ReturnType<typeof rounds>, second: ReturnType<typeof rounds>, afterMs = 0) {
  const spacing = new Spacing();
  spacing.noteSent(first, 0);
  return spacing.waitMs(second, afterMs);
}

test('a host that was just sent waits for what is left of the pause', () => {
  expect(waitBetween(rounds(2, 0, 5), rounds(2, 5, 10), 100)).toBe(CLEAR_MS - 100);
  expect(waitBetween(rounds(2, 0, 5), rounds(2, 5, 10), CLEAR_MS + 1)).toBe(0);
  expect(waitBetween(rounds(1, 0, 500), rounds(1, 500, 1000))).toBe(CLEAR_MS);
});

test('other hosts do not wait', () => {
  const round = rounds(10, 0, 1);
  expect(waitBetween(round.slice(0, 5), round.slice(5))).toBe(0);
});

test("a batch's requests share no host, and keep each host's order", () => {
  const batch = rounds(20, 0, 100);
  const requests = [...inRequests(batch)];
  expect(requests.map((request) => new Set(request.map(({ host }) => host)).size)).toEqual([5, 5, 5, 5]);
  const ofHost = (all: typeof batch) => all.filter(({ host }) => host === 'n7');
  expect(ofHost(requests[1])).toEqual(ofHost(batch));
});

import { MINUTE_MS } from '@remora/core/durations';
import { reportsOf } from '../../link-panel/testing/reports';
import { rateNode } from './health';

const [report] = reportsOf('n1', '1'.repeat(20));

test.each([
  [{ psr: 0.9 }, {}, 'healthy', undefined],
  [{}, {}, 'unrated', undefined],
  [{ psr: 0.897 }, {}, 'degraded', 'PSR 89%'],
  [{ psr: 0.8, sent: 5 }, {}, 'healthy', undefined],
  [{ psr: 0.3 }, {}, 'critical', 'PSR 30%'],
  [{ psr: 1, downDbm: -70, upDbm: -84 }, {}, 'degraded', 'Asymmetric by 14 dB'],
  [{ psr: 1 }, { diagnosis: { cause: 'area-fade', dropDb: 9 } }, 'degraded', 'Area fade'],
  [{ psr: 1 }, { diagnosis: { cause: 'node-fault', dropDb: 25 } }, 'critical', 'Node fault'],
  [{ psr: 1, received: 20, downDbm: -105 }, {}, 'critical', 'Power drop'],
  [{ psr: 0 }, { silent: true }, 'silent', 'Not heard'],
  [{ psr: 0 }, { stationDown: true }, 'silent', 'Station down'],
  [{ psr: 1 }, { time: report.time - 20 * MINUTE_MS }, 'stale', 'No recent report'],
])('%j with %j is %s', (readings, change, health, reason) => {
  const node = { name: 'n1', x: 0, y: 0, ...readings, report: { ...report, ...change } };
  expect(rateNode(node, report.time, 0.9)).toEqual({ health, reason });
});

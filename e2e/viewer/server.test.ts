import { once } from 'node:events';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { json, text } from 'node:stream/consumers';
import { startViewer, type Viewer } from '@remora/viewer/server/start-viewer';
import { sourceOf } from './campus';

const JSON_TYPE = { 'content-type': 'application/json' };
const run = jest.fn(() => 'Done.');
let viewer: Viewer;

beforeAll(async () => {
  viewer = await startViewer({
    source: sourceOf([]),
    port: 0,
    allowedNames: ['noc.example'],
    actions: [{ label: 'Go', run }],
  });
});
beforeEach(() => run.mockClear());
afterAll(() => viewer.stop());

/** With node:http, because fetch would tidy the path and refuse to set Host. */
async function send(path: string, headers: OutgoingHttpHeaders = {}, body?: string): Promise<IncomingMessage> {
  const { hostname, port } = new URL(viewer.url);
  const method = body === undefined ? 'GET' : 'POST';
  const [response] = await once(request({ hostname, port, path, method, headers }).end(body), 'response');
  return response;
}

test('it listens on loopback, and serves the page at every dashboard’s address', async () => {
  expect(viewer.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const response = await send('/d/remora-node?var-node=a.b');
  expect(await text(response)).toContain('<title>Remora</title>');
  expect(response.headers['content-security-policy']).toContain("frame-ancestors 'none'");
});

test('its own page may run an action', async () => {
  const response = await send('/api/action', { ...JSON_TYPE, origin: viewer.url.slice(0, -1) }, '{"index":0}');
  expect([await json(response), run.mock.calls.length]).toEqual([{ message: 'Done.' }, 1]);
});

test.each([
  ['another origin', { ...JSON_TYPE, origin: 'http://other.example' }],
  ['another port of this machine', { ...JSON_TYPE, origin: 'http://127.0.0.1:1' }],
  ['a sandboxed page', { ...JSON_TYPE, origin: 'null' }],
  ['a plain form', { 'content-type': 'text/plain' }],
  ['a name that it was not given', { ...JSON_TYPE, host: 'other.example', origin: 'http://other.example' }],
])('a request from %s is refused', async (_, headers) => {
  const response = await send('/api/action', headers, '{"index":0}');
  expect([response.statusCode, response.headers['access-control-allow-origin']]).toEqual([403, undefined]);
  expect(run).not.toHaveBeenCalled();
});

test.each(['localhost:3300', '[::1]:3300', 'NOC.example'])('it answers to %s', async (host) => {
  expect((await send('/api/hosts', { ...JSON_TYPE, host }, '{}')).statusCode).toBe(200);
});

test.each([
  ['/api/history', '{"itemIds":"all"}', 400, 'not valid'],
  ['/api/action', '{"index":1}', 400, 'not valid'],
  ['/api/hosts', '{', 400, 'not JSON'],
  ['/api/hosts', ' '.repeat(8_000_001), 400, 'larger than 8 MB'],
  ['/api/other', '{}', 404, 'no such route'],
])('bad request %#, to %s, is told why', async (path, body, status, reason) => {
  const response = await send(path, JSON_TYPE, body);
  expect([response.statusCode, await json(response)]).toEqual([status, { error: expect.stringContaining(reason) }]);
});

test.each([
  '/public/../../remora.js',
  '/public/plugins/remora-radio-app/../remora.js',
  '/public/%2e%2e/%2e%2e/remora.js',
  '/public/%',
])('no file outside the page and the plugin is served: %s', async (path) =>
  expect((await send(path)).statusCode).toBe(404),
);

test('too many values are refused, and never cut short', async () => {
  const values = Array.from({ length: 75_001 }, (_, timeMs) => ({
    host: 'campus.n1',
    key: 'remora.report',
    timeMs,
    value: '{}',
  }));
  const full = await startViewer({ source: sourceOf(values), port: 0 });
  const body = JSON.stringify({ itemIds: ['campus.n1/Remora report'], type: 'text', fromMs: 0, toMs: 1e6 });
  const answer = await (await fetch(`${full.url}api/history`, { method: 'POST', headers: JSON_TYPE, body })).json();
  await full.stop();
  expect(answer.error).toContain('Choose a shorter one');
});

test('a port that is taken is named', async () => {
  const port = Number(new URL(viewer.url).port);
  await expect(startViewer({ source: sourceOf([]), port })).rejects.toThrow(`Port ${port} is in use`);
});

import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { SimulatedBase } from '@remora/agent/sources/radiuino/simulated-base';
import { startFakeTrapper } from '@remora/agent/zabbix/testing/fake-trapper';
import { freePort } from '../support/ports';
import { startRemora, tempFolder } from '../support/process';
import { waitFor } from '../support/wait';

const EXPIRED = { error: { code: -32500, message: 'Application error.', data: 'API token expired.' } };

it.concurrent.each<[string, (response: ServerResponse) => void, RegExp]>([
  ['a 502 page', (response) => response.writeHead(502).end('<html>Bad Gateway</html>'), /HTTP 502/],
  ['a hang', () => undefined, /no answer within/],
  ['an expired token', (response) => response.end(JSON.stringify(EXPIRED)), /token expired/],
])('the agent goes on delivering when registering a node meets %s', async (_, answer, logged) => {
  const folder = tempFolder();
  const port = await freePort();
  const frontend = createServer((_request, response) => answer(response));
  await once(frontend.listen(port, '127.0.0.1'), 'listening');
  const trapper = await startFakeTrapper();
  const base = await new SimulatedBase(() => ({ downDbm: -70, upDbm: -70 })).listen();
  const file = join(folder, 'remora.yaml');
  const settings = {
    site: 's',
    zabbix: {
      trapper: trapper.address,
      api: { url: `http://127.0.0.1:${port}`, token: 'secret-token', timeout: '2s' },
    },
    report: { every: '200ms' },
    stations: [{ id: 'base', radiuino: { port: base.port, pollEvery: '100ms' } }],
  };
  writeFileSync(file, JSON.stringify(settings));
  const agent = startRemora(['agent', '--config', file]);
  try {
    await agent.waitForOutput(/has started/);
    writeFileSync(file, JSON.stringify({ ...settings, nodes: [{ id: 'n1', station: 'base', address: 1 }] }));
    agent.child.kill('SIGHUP');
    await agent.waitForOutput(logged);
    const before = trapper.valuesOf('s.n1').length;
    await waitFor('more reports', () => trapper.valuesOf('s.n1').length > before + 2);
    expect(await agent.stop()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('secret-token') });
  } finally {
    await agent.stop('SIGKILL');
    frontend.close().closeAllConnections();
    trapper.close();
    await base.close();
    rmSync(folder, { recursive: true });
  }
});

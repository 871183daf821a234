import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { distPath } from '@remora/agent/dist-path';
import { APP_ID } from '@remora/plugin/app/contract';
import { startGrafanaStandIn } from '../support/grafana';
import { freePort } from '../support/ports';
import { startRemora } from '../support/process';
import { describeWith } from '../support/tools';
import { waitFor } from '../support/wait';
import { startZabbix } from '../support/zabbix';

interface Service {
  image?: string;
  build?: { target: string };
  command: string[];
  environment: Record<string, string>;
  healthcheck: { test: string[] };
  ports?: (string | { host_ip: string })[];
  volumes?: (string | { source: string })[];
}

const read = (path: string) => readFileSync(path, 'utf8');

function composeServices(): Record<string, Service> {
  const env = { PATH: process.env.PATH };
  return parse(execFileSync('docker-compose', ['config'], { cwd: 'docker', env, encoding: 'utf8' })).services;
}

// No Docker engine is used: the file is checked, and the agent container's command is run as a process.
describeWith(['docker-compose'], 'the Compose stack', () => {
  let services: Record<string, Service>;
  beforeAll(() => void (services = composeServices()));

  it('has pinned images, a health check for each service, ports on loopback and files that exist', () => {
    const bases = [...read('docker/Dockerfile').matchAll(/^FROM (\S+) AS (\w+)/gm)];
    expect(Object.keys(services).sort()).toEqual(['agent', 'grafana', 'postgres', 'zabbix-server', 'zabbix-web']);
    for (const [, image] of bases) expect(image).toMatch(/:\d+\.\d+\.\d+/);
    for (const { image, build, healthcheck, ports = [], volumes = [] } of Object.values(services)) {
      if (build) expect(bases.map(([, , stage]) => stage)).toContain(build.target);
      else expect(image).toMatch(/:(alpine-7\.0|\d+)\.\d+/);
      expect(healthcheck.test[0]).toBe('CMD');
      for (const port of ports) expect(typeof port === 'string' ? port : port.host_ip).toMatch(/^127\.0\.0\.1/);
      const sources = volumes.map((volume) => (typeof volume === 'string' ? volume.split(':')[0] : volume.source));
      expect(sources.filter((source) => source.startsWith('/') && !existsSync(source))).toEqual([]);
    }
  });

  it('lets Grafana load every part of the plugin, and gives its data source a login', () => {
    const { environment } = services.grafana;
    const manifests = readdirSync(distPath(APP_ID), { recursive: true, encoding: 'utf8' }).filter((file) =>
      file.endsWith('plugin.json'),
    );
    const ids = manifests.map((file) => JSON.parse(read(distPath(APP_ID, file))).id);
    expect(environment.GF_PLUGINS_ALLOW_LOADING_UNSIGNED_PLUGINS.split(',').sort()).toEqual(ids.sort());
    const variables = read('provisioning/grafana/provisioning/datasources/remora.yaml').match(/(?<=\$)\w+/g);
    expect(variables?.filter((name) => !(name in environment))).toEqual(['REMORA_ZABBIX_TOKEN']);
  });
});

describeWith(['docker-compose', 'zabbix'], "the agent container's command", () => {
  it('provisions an empty Zabbix and a Grafana stand-in, feeds Zabbix and passes its health check', async () => {
    const { command, environment, healthcheck } = composeServices().agent;
    const [zabbix, grafana] = await Promise.all([
      startZabbix(),
      startGrafanaStandIn({ password: environment.GRAFANA_PASSWORD }),
    ]);
    const port = String(await freePort());
    const here = (text: string) =>
      text.replace('/etc/remora/', 'docker/').replace('0.0.0.0', '127.0.0.1').replace('3300', port);
    const addresses = { ZABBIX_TRAPPER: zabbix.trapper, ZABBIX_URL: zabbix.apiUrl, GRAFANA_URL: grafana.url };
    const env = { ...environment, ...addresses, STATE_DIR: join(zabbix.folder, 'state') };
    const agent = startRemora(command.map(here), { env });
    try {
      await waitFor('the demo to start', () => agent.output.stdout || agent.child.exitCode, 300_000);
      expect(agent.output.stderr).not.toMatch(/^remora:/m);
      expect(spawnSync(process.execPath, healthcheck.test.slice(2).map(here)).status).toBe(0);
      const fedHosts =
        "select count(distinct hostid) from history_text join items using (itemid) where key_ = 'remora.report'";
      await waitFor('reports of every node', () => zabbix.sql(fedHosts) === '50');
      expect(grafana.writes).toContain('POST /orgs');
      expect((await agent.stop()).status).toBe(0);
    } finally {
      await agent.stop('SIGKILL');
      grafana.stop();
      await zabbix.server.stop('SIGKILL');
      await zabbix.stop();
    }
  }, 500_000);
});

describeWith(['systemd'], 'the systemd unit', () => {
  it('is accepted without a remark', () => {
    const { status, stderr } = spawnSync('systemd-analyze', ['verify', 'provisioning/systemd/remora.service'], {
      encoding: 'utf8',
    });
    expect({ status, remarks: stderr.match(/^.*remora.*$/gm) }).toEqual({ status: 0, remarks: null });
  });
});

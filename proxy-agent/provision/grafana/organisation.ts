import { readFileSync } from 'node:fs';
import { UserError } from '@remora/core/user-error';
import type { ClientConfig } from '../../config/clients';
import type { GrafanaConfig } from '../../config/grafana';
import { distPath } from '../../dist-path';
import { apiEndpoint } from '../../zabbix/api';
import { clientTitle, type ClientAccess } from '../clients';
import { differences, type Fields } from '../differences';
import { notOurs } from '../ensure-object';
import { fingerprint, OWNER_MARK, type Run } from '../run';
import { GrafanaApi } from './api';
import { ensureViewers, type Organisation } from './viewers';

const APPS = ['alexanderzobnin-zabbix-app', 'remora-radio-app'];
const DATA_SOURCE = { uid: 'remora-zabbix', name: 'Remora Zabbix', type: 'alexanderzobnin-zabbix-datasource' };
/** It reads through the other, and holds no address or token. */
const HISTORY_SOURCE = { uid: 'remora-history', name: 'Remora History', type: 'remora-history-datasource' };
const DATA_SOURCE_PATH = `/datasources/uid/${DATA_SOURCE.uid}`;

interface DataSource extends Fields {
  /** `remoraViewers` are the members that an earlier run added, and that a later one may therefore remove. */
  jsonData?: Fields & { remoraViewers?: string[] };
}

/** Grafana's `VariableHide.hideVariable`. */
const HIDDEN = 2;

interface Dashboard {
  uid: string;
  description?: string;
}

async function ensureApps(run: Run, { api, name }: Organisation): Promise<void> {
  for (const app of APPS) {
    const path = `/plugins/${app}/settings`;
    const settings = await api.find<{ enabled: boolean }>(path);
    if (!settings)
      throw new UserError(`Grafana lacks the plugin ${app}. Install it, restart Grafana and run this again.`);
    if (settings.enabled) continue;
    await run.apply({ action: 'update', kind: 'Grafana app', name: `${name}: ${app}`, details: ['enable'] }, () =>
      api.call('POST', path, { enabled: true, pinned: false }),
    );
  }
}

async function ensureDataSource(
  run: Run,
  { api, name }: Organisation,
  existing: DataSource | undefined,
  { client, token, url }: ClientAccess & { url: string },
): Promise<void> {
  const jsonData = {
    authType: 'token',
    trends: true,
    disableDataAlignment: true,
    disableReadOnlyUsersAck: true,
    cacheTTL: '5m',
    // Grafana never gives a secret back, so this is how a run sees that the token changed.
    remoraToken: fingerprint(token ?? ''),
    remoraViewers: client.viewers.map(({ login }) => login),
  };
  const wanted = { ...DATA_SOURCE, access: 'proxy', isDefault: true, url };
  const details = existing && [...differences(wanted, existing), ...differences(jsonData, existing.jsonData ?? {})];
  if (details?.length === 0) return;
  const body = { ...wanted, jsonData: { ...existing?.jsonData, ...jsonData }, secureJsonData: { apiToken: token } };
  // Names only: the URL may hold a password.
  const fields = details?.map((detail) => detail.split(' ')[0]);
  await run.apply({ action: existing ? 'update' : 'create', kind: 'Grafana data source', name, details: fields }, () =>
    existing ? api.call('PUT', DATA_SOURCE_PATH, body) : api.call('POST', '/datasources', body),
  );
}

async function addHistorySource(run: Run, { api, name }: Organisation): Promise<void> {
  await run.apply({ action: 'create', kind: 'Grafana data source', name: `${name}: ${HISTORY_SOURCE.name}` }, () =>
    api.call('POST', '/datasources', { ...HISTORY_SOURCE, access: 'proxy', url: '' }),
  );
}

/** Grafana rewrites a dashboard as it saves it, so a revision in the description stands for the content. */
function clientDashboard(client: ClientConfig): Dashboard {
  const file = JSON.parse(readFileSync(distPath('provisioning', 'grafana', 'dashboards', 'client.json'), 'utf8'));
  // Each target has a variable of its own name.
  for (const variable of file.templating.list) {
    const target = Object.entries(client.sla)
      .find(([name]) => name === variable.name)?.[1]
      .toString();
    if (target) Object.assign(variable, { query: target, current: { text: target, value: target }, hide: HIDDEN });
  }
  const dashboard = { ...file, id: null, title: client.name ?? client.id, timezone: client.timezone };
  return { ...dashboard, description: `${OWNER_MARK}, revision ${fingerprint(JSON.stringify(dashboard))}` };
}

async function ensureDashboard(run: Run, { api, name }: Organisation, client: ClientConfig): Promise<void> {
  const dashboard = clientDashboard(client);
  const existing = await api.find<{ dashboard: Dashboard }>(`/dashboards/uid/${dashboard.uid}`);
  if (existing?.dashboard.description !== dashboard.description) {
    await run.apply({ action: existing ? 'update' : 'create', kind: 'Grafana dashboard', name }, () =>
      api.call('POST', '/dashboards/db', { dashboard, overwrite: true, message: 'remora provision' }),
    );
  }
  const { homeDashboardUID } = await api.call<{ homeDashboardUID?: string }>('GET', '/org/preferences');
  if (homeDashboardUID) return;
  await run.apply({ action: 'update', kind: 'Grafana organisation', name, details: ['home dashboard'] }, () =>
    api.call('PATCH', '/org/preferences', { homeDashboardUID: dashboard.uid }),
  );
}

/** Undefined in a dry run that would create it. */
async function ensureOrganisation(run: Run, server: GrafanaApi, name: string): Promise<Organisation | undefined> {
  const details = ['with its apps, data source, dashboard and viewers'];
  const id =
    (await server.find<{ id: number }>(`/orgs/name/${encodeURIComponent(name)}`))?.id ??
    (await run.apply({ action: 'create', kind: 'Grafana organisation', name, details }, async () => {
      return (await server.call<{ orgId: number }>('POST', '/orgs', { name })).orgId;
    }));
  return id === undefined ? undefined : { id, name, server, api: server.inOrganisation(id) };
}

/** In Grafana's open edition any member can query every data source, so each client needs an organisation. */
export async function provisionGrafana(
  run: Run,
  grafana: GrafanaConfig,
  zabbixApiUrl: string,
  clients: ClientAccess[],
): Promise<void> {
  const url = apiEndpoint(grafana.zabbixUrl ?? zabbixApiUrl).href;
  for (const access of clients) {
    const { client } = access;
    const organisation = await ensureOrganisation(run, new GrafanaApi(grafana), clientTitle(run.site, client.id));
    if (!organisation) continue;
    const sources = await organisation.api.call<(DataSource & { uid: string })[]>('GET', '/datasources');
    const existing = sources.find(({ uid }) => uid === DATA_SOURCE.uid);
    // Adding the client's people to someone else's organisation would open its data sources to them.
    if (sources.length > 0 && !existing) throw notOurs('Grafana organisation', organisation.name);
    await ensureApps(run, organisation);
    await ensureViewers(run, organisation, client, existing?.jsonData?.remoraViewers ?? [], grafana.username);
    await ensureDataSource(run, organisation, existing, { ...access, url });
    if (!sources.some(({ uid }) => uid === HISTORY_SOURCE.uid)) await addHistorySource(run, organisation);
    await ensureDashboard(run, organisation, client);
  }
}

// A stand-in for the part of Grafana's HTTP API that provisioning uses; no Grafana server is run. Routes and request
// fields follow Grafana's OpenAPI description (public/api-merged.json). The plugin settings routes and the switch of a
// user's organisation follow Grafana's route table. Any other route or field is refused, which is stricter than Grafana.
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { z } from 'zod';

const json = z.record(z.string(), z.unknown());
const role = z.enum(['None', 'Viewer', 'Editor', 'Admin']);
const dataSource = z.strictObject({
  uid: z.string(),
  name: z.string(),
  type: z.string(),
  access: z.enum(['proxy', 'direct']),
  url: z.string(),
  isDefault: z.boolean().optional(),
  jsonData: json.optional(),
  secureJsonData: z.record(z.string(), z.string()).optional(),
});

/** By the names of the description's definitions. */
const BODIES = {
  CreateOrgCommand: z.strictObject({ name: z.string() }),
  AddOrgUserCommand: z.strictObject({ loginOrEmail: z.string(), role }),
  UpdateOrgUserCommand: z.strictObject({ role }),
  AdminCreateUserForm: z.strictObject({ login: z.string(), password: z.string().min(4), orgId: z.int().optional() }),
  AddDataSourceCommand: dataSource,
  UpdateDataSourceCommand: dataSource,
  SaveDashboardCommand: z.strictObject({
    dashboard: z.looseObject({ id: z.null().optional(), uid: z.string().max(40), title: z.string().min(1) }),
    overwrite: z.boolean().optional(),
    message: z.string().optional(),
  }),
  PatchPrefsCmd: z.strictObject({ homeDashboardUID: z.string() }),
  UpdatePluginSettingCmd: z.strictObject({ enabled: z.boolean(), pinned: z.boolean() }),
};

const newOrganisation = (id: number, name: string) => ({
  id,
  name,
  /** Roles by login. */
  members: new Map([['admin', 'Admin']]),
  enabledApps: new Set<string>(),
  dataSources: new Map<string, z.output<typeof dataSource>>(),
  dashboards: new Map<string, Record<string, unknown>>(),
  preferences: {} as { homeDashboardUID?: string },
});

type Organisation = ReturnType<typeof newOrganisation>;
type Handler = (request: { params: string[]; query: URLSearchParams; body: unknown; org: Organisation }) => unknown;

function refuse(status: number, message: string): never {
  throw Object.assign(new Error(message), { status });
}

const found = <T>(thing: T | undefined): T => thing ?? refuse(404, 'Not found');

export async function startGrafanaStandIn({ password = 'admin-secret', autoAssignOrg = true } = {}) {
  const organisations = [newOrganisation(1, 'Main Org.')];
  const logins = ['admin'];
  /** By login, the organisation that each user sees after signing in. */
  const activeOrganisations = new Map([['admin', organisations[0]]]);
  const installedApps = new Set(['alexanderzobnin-zabbix-app', 'remora-radio-app']);
  const writes: string[] = [];

  const orgById = (id: unknown) => found(organisations.find((org) => org.id === Number(id)));
  const userId = (login: string) =>
    logins.includes(login) ? logins.indexOf(login) + 1 : refuse(404, 'User not found');
  const memberLogin = ([id, user]: string[]) =>
    found([...orgById(id).members.keys()].find((login) => userId(login) === Number(user)));

  const routes: Record<string, Handler> = {
    'GET /orgs/name/*': ({ params }) => ({ id: found(organisations.find(({ name }) => name === params[0])).id }),
    'POST /orgs': ({ body }) => {
      const { name } = BODIES.CreateOrgCommand.parse(body);
      if (organisations.some((org) => org.name === name)) refuse(409, 'Organization name taken');
      return { orgId: organisations.push(newOrganisation(organisations.length + 1, name)) };
    },
    'GET /orgs/*/users': ({ params }) =>
      [...orgById(params[0]).members].map(([login, role]) => ({ userId: userId(login), login, email: login, role })),
    'POST /orgs/*/users': ({ params, body }) => {
      const { loginOrEmail, role } = BODIES.AddOrgUserCommand.parse(body);
      const { members } = orgById(params[0]);
      if (members.has(logins[userId(loginOrEmail) - 1])) refuse(409, 'User is already member of this organization');
      members.set(loginOrEmail, role);
    },
    'PATCH /orgs/*/users/*': ({ params, body }) =>
      void orgById(params[0]).members.set(memberLogin(params), BODIES.UpdateOrgUserCommand.parse(body).role),
    'DELETE /orgs/*/users/*': ({ params }) => void orgById(params[0]).members.delete(memberLogin(params)),
    'GET /users/lookup': ({ query }) => ({ id: userId(query.get('loginOrEmail') ?? '') }),
    'POST /admin/users': ({ body }) => {
      const { login, orgId = 1 } = BODIES.AdminCreateUserForm.parse(body);
      if (logins.includes(login)) refuse(412, 'User already exists');
      const org = orgById(autoAssignOrg ? orgId : organisations.push(newOrganisation(organisations.length + 1, login)));
      // As with auto_assign_org_role = Editor.
      org.members.set(login, autoAssignOrg ? 'Editor' : 'Admin');
      activeOrganisations.set(login, org);
      return { id: logins.push(login) };
    },
    'POST /users/*/using/*': ({ params: [user, id] }) => {
      const login = logins[Number(user) - 1];
      if (!orgById(id).members.has(login)) refuse(401, 'Not a valid organization');
      activeOrganisations.set(login, orgById(id));
    },
    'GET /plugins/*/settings': ({ params: [app], org }) =>
      installedApps.has(app) ? { enabled: org.enabledApps.has(app) } : refuse(404, 'Plugin not found'),
    'POST /plugins/*/settings': ({ params: [app], body, org }) =>
      void org.enabledApps[BODIES.UpdatePluginSettingCmd.parse(body).enabled ? 'add' : 'delete'](app),
    'GET /datasources': ({ org }) =>
      [...org.dataSources.values()].map((source) => ({ ...source, secureJsonData: undefined })),
    'POST /datasources': ({ body, org }) => {
      const source = BODIES.AddDataSourceCommand.parse(body);
      if (org.dataSources.has(source.uid)) refuse(409, 'data source with the same uid already exists');
      org.dataSources.set(source.uid, source);
    },
    'PUT /datasources/uid/*': ({ params: [uid], body, org }) =>
      void org.dataSources.set(found(org.dataSources.get(uid)).uid, BODIES.UpdateDataSourceCommand.parse(body)),
    'GET /dashboards/uid/*': ({ params: [uid], org }) => ({ dashboard: found(org.dashboards.get(uid)), meta: {} }),
    'POST /dashboards/db': ({ body, org }) => {
      const { dashboard, overwrite } = BODIES.SaveDashboardCommand.parse(body);
      if (org.dashboards.has(dashboard.uid) && !overwrite)
        refuse(412, 'The dashboard has been changed by someone else');
      org.dashboards.set(dashboard.uid, { ...dashboard, id: writes.length, version: writes.length });
    },
    'GET /org/preferences': ({ org }) => org.preferences,
    'PATCH /org/preferences': ({ body, org }) => {
      org.preferences = BODIES.PatchPrefsCmd.parse(body);
      found(org.dashboards.get(org.preferences.homeDashboardUID ?? ''));
    },
  };

  async function answer(request: IncomingMessage) {
    const { pathname, searchParams: query } = new URL(request.url ?? '', 'http://127.0.0.1');
    const source = await text(request);
    if (pathname === '/api/health') return { database: 'ok' };
    if (request.headers.authorization !== `Basic ${btoa(`admin:${password}`)}`)
      refuse(401, 'Invalid username or password');
    const org = orgById(request.headers['x-grafana-org-id'] ?? 1);
    for (const [route, handler] of Object.entries(routes)) {
      const pattern = route.replace(' ', ' /api').replaceAll('*', '([^/]+)');
      const params = new RegExp(`^${pattern}$`).exec(`${request.method} ${pathname}`)?.slice(1).map(decodeURIComponent);
      if (!params) continue;
      if (request.method !== 'GET') writes.push(route);
      return handler({ params, query, body: source && JSON.parse(source), org }) ?? { message: 'Done' };
    }
    refuse(400, `The stand-in has no route ${request.method} ${pathname}`);
  }

  const server = createServer((request, response) => {
    response.setHeader('content-type', 'application/json');
    answer(request).then(
      (result) => response.end(JSON.stringify(result)),
      ({ status = 400, message }) => response.writeHead(status).end(JSON.stringify({ message })),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    password,
    organisations,
    activeOrganisations,
    installedApps,
    writes,
    stop: () => void server.close().closeAllConnections(),
  };
}

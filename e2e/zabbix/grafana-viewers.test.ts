import { parseConfig } from '@remora/agent/config/load';
import { GrafanaApi } from '@remora/agent/provision/grafana/api';
import { ensureViewers } from '@remora/agent/provision/grafana/viewers';
import { Run } from '@remora/agent/provision/run';
import { startGrafanaStandIn } from '../support/grafana';

const noZabbix = {
  version: async () => ({ text: '7.0.0', atLeast: () => true }),
  call: () => Promise.reject(new Error('Viewers need no Zabbix')),
};

test.each([true, false])(
  "with auto_assign_org %s, a new viewer signs in to the client's organisation, and an existing user is not moved",
  async (autoAssignOrg) => {
    const { url, password, organisations, activeOrganisations, stop } = await startGrafanaStandIn({ autoAssignOrg });
    try {
      const server = new GrafanaApi({ url, username: 'admin', password, timeout: 60_000 });
      const { orgId: id } = await server.call<{ orgId: number }>('POST', '/orgs', { name: 'Acme' });
      await server.call('POST', '/admin/users', { login: 'bo', password: 'bo-secret' });
      const bosOwn = activeOrganisations.get('bo');
      const viewers = [{ login: 'ana', password: 'ana-secret' }, { login: 'bo' }];
      const [client] = parseConfig({ site: 'farm', clients: [{ id: 'acme', viewers }] }).clients;
      const provision = async () => {
        const run = await Run.start(noZabbix, 'farm');
        await ensureViewers(run, { id, name: 'Acme', server, api: server.inOrganisation(id) }, client, [], 'admin');
        return run.changes;
      };

      await provision();
      expect(Object.fromEntries(organisations[1].members)).toEqual({ admin: 'Admin', ana: 'Viewer', bo: 'Viewer' });
      expect(activeOrganisations.get('ana')?.name).toBe('Acme');
      expect(activeOrganisations.get('bo')).toBe(bosOwn);
      expect(await provision()).toEqual([]);
    } finally {
      stop();
    }
  },
);

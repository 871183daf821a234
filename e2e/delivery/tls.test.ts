import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { zabbixSchema } from '@remora/agent/config/zabbix';
import { counting, series, useSpools } from '@remora/agent/spool/testing/spools';
import { sendValues } from '@remora/agent/zabbix/send-values';
import { tempFolder } from '../support/process';
import { describeWith } from '../support/tools';
import { createTrapperHosts, waitUntilTaken } from '../support/trapper-hosts';
import { waitFor } from '../support/wait';
import { startZabbix, type ZabbixStack } from '../support/zabbix';

describeWith(['zabbix', 'openssl'], 'trapper encryption on a real Zabbix', () => {
  let zabbix: ZabbixStack;
  let folder: string;
  const spools = useSpools();
  const psk = { identity: 'remora campus', key: randomBytes(32).toString('hex') };
  const file = (name: string) => join(folder, name);
  const signedBy = (ca: string, name: string) => ({
    ca: file(`${ca}.crt`),
    cert: file(`${name}.crt`),
    key: file(`${name}.key`),
  });

  function issue(name: string, ca?: string) {
    const signer = ca ? ['-CA', `${ca}.crt`, '-CAkey', `${ca}.key`, '-addext', 'basicConstraints=CA:FALSE'] : [];
    const subject = ['-subj', `/CN=${name}`, '-keyout', `${name}.key`, '-out', `${name}.crt`];
    execFileSync('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', ...subject, ...signer], {
      cwd: folder,
      stdio: 'pipe',
    });
  }

  beforeAll(async () => {
    folder = tempFolder();
    issue('ca');
    issue('other-ca');
    issue('server', 'ca');
    issue('agent', 'ca');
    issue('stranger', 'other-ca');
    zabbix = await startZabbix({
      TLSCAFile: file('ca.crt'),
      TLSCertFile: file('server.crt'),
      TLSKeyFile: file('server.key'),
    });
    await createTrapperHosts(zabbix, ['psk'], {
      fields: { tls_accept: 2, tls_psk_identity: psk.identity, tls_psk: psk.key },
    });
    await createTrapperHosts(zabbix, ['certificate'], { fields: { tls_accept: 4, tls_subject: 'CN=agent' } });
    await createTrapperHosts(zabbix, ['plain']);
    await waitUntilTaken(zabbix.trapper, { host: 'plain', key: 'k' });
  });
  afterAll(async () => {
    await zabbix.stop();
    rmSync(folder, { recursive: true });
  });

  const send = (host: string, settings: object) =>
    sendValues(zabbixSchema.parse({ trapper: zabbix.trapper, ...settings }), series(host, 1), { waitMs: 0 });

  it.each([
    ['psk', () => ({ psk })],
    ['certificate', () => ({ certificate: signedBy('ca', 'agent') })],
  ])('delivers with a %s', async (host, settings) => {
    spools.open({ zabbix: { trapper: zabbix.trapper, ...settings() } }).commit(series(host, 3000));
    await waitFor('the values', async () => (await zabbix.history(host, 'k')).length === 3000);
    expect((await zabbix.history(host, 'k')).map(({ value }) => value)).toEqual(counting(3000));
    expect(spools.logged).toEqual([]);
  });

  it('points at zabbix.psk for a wrong key or identity', async () => {
    await expect(send('psk', { psk: { ...psk, key: 'ab'.repeat(32) } })).rejects.toThrow(/check that zabbix.psk/);
    await expect(send('psk', { psk: { ...psk, identity: 'other' } })).rejects.toThrow(/check that zabbix.psk/);
  });

  it('reports a host that is set to other encryption', async () => {
    await expect(send('psk', {})).rejects.toThrow(/refuses item k of host psk/);
    await expect(send('plain', { psk })).rejects.toThrow(/refuses item k of host plain/);
  });

  it("checks the server's authority and, if asked, its name", async () => {
    await expect(send('certificate', { certificate: signedBy('other-ca', 'agent') })).rejects.toThrow(/certificate/);
    const named = (serverName: string) =>
      send('certificate', { certificate: { ...signedBy('ca', 'agent'), serverName } });
    await expect(named('elsewhere')).rejects.toThrow(/does not match/);
    await expect(named('server')).resolves.toBeUndefined();
  });

  it('points at zabbix.certificate when the server does not trust it, or its files do not fit', async () => {
    await expect(send('certificate', { certificate: signedBy('ca', 'stranger') })).rejects.toThrow(
      /trusts zabbix.certificate/,
    );
    const mixed = { ...signedBy('ca', 'agent'), key: file('server.key') };
    await expect(send('certificate', { certificate: mixed })).rejects.toThrow(/must name three PEM files/);
  });
});

import { execFileSync, spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database, spoolPath } from '@remora/agent/spool/database';
import { freeBytes } from '@remora/agent/spool/disk-reserve';
import { openHistory } from '@remora/agent/spool/history';
import { counting, series, useSpools } from '@remora/agent/spool/testing/spools';
import { startFakeTrapper } from '@remora/agent/zabbix/testing/fake-trapper';
import { tempFolder } from '../support/process';
import { waitFor } from '../support/wait';

const disk = tempFolder();
const canMount = spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=48m', 'tmpfs', disk]).status === 0;
if (!canMount) process.stderr.write('Skipped "a full disk": it mounts a small tmpfs, which needs root.\n');

afterAll(() => {
  if (canMount) execFileSync('umount', ['--lazy', disk]);
  rmSync(disk, { recursive: true });
});

(canMount ? describe : describe.skip)('a full disk', () => {
  const spools = useSpools();
  const bulky = (from: number) =>
    series('h', 100, from).map((item) => ({ ...item, value: `${item.value} ${randomBytes(900).toString('base64')}` }));
  const fill = (name: string) => writeFileSync(join(disk, name), Buffer.alloc(freeBytes(disk)));

  it('costs history first, then the oldest values, counted; the spool stays sound, drains and recovers', async () => {
    const trapper = Object.assign(await startFakeTrapper(), { isDown: true });
    try {
      const open = () => spools.open({ zabbix: { trapper: trapper.address }, stateDir: disk });
      let spool = open();
      let count = 0;
      const commit = () => spool.commit(bulky((count += 100) - 100), [['count', String(count)]]);
      while (count < 1000) commit();
      fill('first');
      while (spool.status().usedPercent < 100) commit();
      // Another program takes even the room that the reserve left over.
      fill('second');
      while (spool.status().dropped === 0) commit();
      expect(openHistory(disk).read('h', 'k', 0, Infinity).length).toBeLessThanOrEqual(100);
      expect(spools.messages()).toMatch(/The disk is full/);

      await spool.close();
      spool = open();
      for (let round = 0; round < 30; round++) commit();
      const { depth, dropped, usedPercent } = spool.status();
      expect([depth + dropped, usedPercent]).toEqual([count, 100]);
      expect(depth).toBeGreaterThan(3000);
      expect([...spool.readState('')]).toEqual([['count', String(count)]]);
      expect(new Database(spoolPath(disk), 'ro').value('PRAGMA integrity_check')).toBe('ok');

      trapper.isDown = false;
      await waitFor('the spool to drain', () => spool.status().depth === 0);
      expect(trapper.valuesOf('h').map((value) => value.split(' ')[0])).toEqual(counting(depth, dropped));
      expect(spool.status().dropped).toBe(dropped);

      execFileSync('mount', ['-o', 'remount,size=128m', disk]);
      commit();
      expect(spool.status().usedPercent).toBeLessThan(1);
    } finally {
      trapper.close();
    }
  });
});

import { applyRules, excuseLosses, incidentOf } from '../alarms/problems';
import { AreaWatch } from './area';
import { diagnosisOf } from './cause';
import { judgeChannels, losesManyChannels } from './channel-loss';
import { judgeDeafness } from './deafness';
import type { Hold } from './device';
import { settle } from './hear';
import { hasFailedStation, listHeld, setHold, stationHold } from './holds';
import { judgeMisses } from './lossy-gateway';
import { judgeOutages } from './outages';
import { isWaiting, restsUntilMs } from './rest';
import { judgeSharedLoss } from './shared-loss';
import type { Member, Site } from './site';
import { evidenceOf, hasFallenSilent, weighDevice } from './verdict';

/**
 * Judges one server's network, once a round. What changed together has one cause, so the widest causes come first, and
 * a device gets a problem of its own only for what they leave unexplained.
 */
export class PathJudge {
  private readonly area = new AreaWatch();
  /** The gateways that may be going deaf, as of the frame heard at `judgedMs`. */
  private suspects: string[] = [];
  private judgedMs?: number;
  /** The devices that this round looks at, unless an incident calls for all. */
  private awake: Member[] = [];

  /** The stations. Their incidents are then up to date. */
  judgeStations(site: Site, nowMs: number): void {
    this.awake = site.members.filter((member) => member.restsUntilMs <= nowMs);
    for (const { device } of this.awake) {
      if (!device.isStale) continue;
      settle(device, site);
      weighDevice(device, site, nowMs);
    }
    judgeOutages(site, nowMs);
  }

  /** Calls `onChange` for each device whose problems, silence or incident changed. */
  judgeDevices<M extends Member>(
    site: Site & { members: readonly M[] },
    nowMs: number,
    onChange: (member: M) => void,
  ): void {
    const { server } = site;
    // Only frames bring evidence of these.
    if (!server.isDead && server.heardMs !== this.judgedMs) {
      this.judgedMs = server.heardMs;
      this.suspects = site.gateways
        .filter((gateway) => !judgeMisses(gateway, site, nowMs) && judgeDeafness(gateway, site, nowMs))
        .map(({ id }) => id);
      judgeChannels(site, nowMs);
      judgeSharedLoss(site, nowMs);
    }
    const byStation = new Map<Member, [Hold, boolean]>();
    for (const member of hasFailedStation(site) ? site.members : []) {
      const held = stationHold(member.device, site);
      if (held) byStation.set(member, held);
    }
    const unexplained = byStation.size > 0 ? this.awake.filter((member) => !byStation.has(member)) : this.awake;
    const inArea = new Set(server.isDead ? [] : this.area.judge(site, unexplained, this.suspects, nowMs));
    const lossAlarm = incidentOf(server, 'shared-loss') ? 'shared-loss' : losesManyChannels(site) && 'channel-loss';
    const isAnyHeld = byStation.size > 0 || inArea.size > 0 || lossAlarm !== false;
    for (const member of (isAnyHeld ? site.members : this.awake) as readonly M[]) {
      const { device } = member;
      const { hold: before, isCutOff: wasCutOff, isSilent: wasSilent, open } = device;
      const held = byStation.size > 0 ? byStation.get(member) : undefined;
      const alarm = inArea.size > 0 && inArea.has(member) ? 'area-fade' : lossAlarm;
      // A device that was silent before is not the incident's.
      const isOwn = device.evidence.silent === 1;
      const hold = isOwn ? undefined : (held?.[0] ?? (alarm ? { alarm, station: server.id } : undefined));
      setHold(device, hold, !isOwn && held?.[1] === true, nowMs);
      this.judgeDevice(member, site, nowMs);
      member.restsUntilMs = restsUntilMs(member, site);
      if (
        device.open !== open ||
        device.hold !== before ||
        device.isSilent !== wasSilent ||
        device.isCutOff !== wasCutOff
      ) {
        onChange(member);
      }
    }
    listHeld(site);
  }

  private judgeDevice(member: Member, site: Site, nowMs: number): void {
    const { device } = member;
    // When its station returns, it gets its full time to be heard.
    if (device.isCutOff) device.quietSinceMs = nowMs;
    const isSilent = hasFallenSilent(member, site, nowMs);
    if (!device.isStale && isSilent === device.isSilent && !isWaiting(device)) return;
    device.isStale = false;
    device.isSilent = isSilent;
    device.evidence = evidenceOf(member, site, this.area.isUndecided(member, site, nowMs), nowMs);
    excuseLosses(device.open, device.evidence, device.losses, site.thresholds);
    device.open = applyRules(device.open, device.evidence, site.thresholds, nowMs);
    device.diagnosis = diagnosisOf(device, site, () => this.area.company(member, site, nowMs), nowMs);
  }
}

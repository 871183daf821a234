import { clear, incidentOf, raise, SERIOUS_DROP_DB } from '../alarms/problems';
import { HOUR_MS, MINUTE_MS } from '../durations';
import { Nearest } from '../geo/nearest';
import { median } from '../statistics';
import type { Device } from './device';
import { isSettlingIn } from './fall';
import {
  crowdSurprise,
  HINT_SURPRISE,
  mainPath,
  quietSurprise,
  SILENT_SURPRISE,
  worthOfLoss,
  type Member,
  type Site,
} from './site';

/** How unlike itself a device is, by its signal, its quiet or its losses. */
export interface Trouble {
  surprise: number;
  isSerious: boolean;
  /** It has only fallen as the network may make it. That is no evidence alone. */
  mayBeAdr: boolean;
  /** It began between these times. */
  fromMs: number;
  toMs: number;
}

const NEIGHBOURS = 6;
const LEAST_DEVICES = 3;
const SURPRISE = { hint: HINT_SURPRISE, troubled: 4, serious: SILENT_SURPRISE / 2 };
/** Among restless links, three neighbours are soon troubled by chance. One device is at most half of the proof. */
const PROOF = 18;
/** Changes this close in time are one event. A weak device shows a fade only after some frames. */
const TOGETHER = { ms: 30 * MINUTE_MS, frames: 3 };
const LATECOMER = { ms: 2 * HOUR_MS, frames: 12 };
/** A device waits this long for its neighbours to show whether the fault is its own. */
const WAIT = { ms: 2 * HOUR_MS, frames: 12 };
const FRESH = { ms: 6 * HOUR_MS, frames: 24 };

const spanOf = (device: Device, { ms, frames }: typeof WAIT): number => Math.max(ms, frames * device.rhythm.periodMs);

function troubleOf(member: Member, site: Site, nowMs: number): Trouble | undefined {
  const { device } = member;
  const { turnedDown, fall = turnedDown, quietSinceMs, rhythm, gapScore } = device;
  const quiet = device.refusals ? 0 : quietSurprise(member, site, nowMs);
  // At the edge of coverage a fade shows as loss, with only the luckiest frames heard.
  const loss = gapScore >= SURPRISE.hint && device.paths[0]?.recentDropDb >= 2 ? gapScore * worthOfLoss(site) : 0;
  const surprise = Math.max(quiet, loss, fall?.score ?? 0);
  if (surprise < SURPRISE.hint) return undefined;
  const hasFallen = fall !== undefined && fall.frames > 1 && fall.dropDb >= SERIOUS_DROP_DB;
  const isSerious = quiet >= SURPRISE.serious || hasFallen || loss >= SURPRISE.serious * 0.7;
  const toMs = Math.min(fall?.onsetMs ?? Infinity, quietSinceMs + (loss > 0 ? 0 : rhythm.periodMs));
  const mayBeAdr = turnedDown !== undefined && Math.max(quiet, loss) < SURPRISE.troubled;
  return { surprise, isSerious, mayBeAdr, fromMs: toMs - rhythm.periodMs * (loss > 0 ? 1 + loss : 1), toMs };
}

/** Finds devices that are in trouble together with their neighbours. */
export class AreaWatch {
  private nearest?: { of: Nearest<Member>; members: number; builtMs: number };
  private troubles = new Map<Member, Trouble>();

  /** `candidates` may be in trouble; `suspects` are gateways that may be going deaf. Returns whom the open incident affects. */
  judge(site: Site, candidates: readonly Member[], suspects: readonly string[], nowMs: number): Member[] {
    const { server } = site;
    if (this.troubles.size > 0) this.troubles = new Map();
    for (const member of candidates) {
      const { device } = member;
      const trouble = troubleOf(member, site, nowMs);
      if (!trouble) continue;
      if (!suspects.includes(mainPath(device)?.gateway ?? '')) this.troubles.set(member, trouble);
    }
    if (!server.area && this.troubles.size < LEAST_DEVICES) return [];

    const ids = new Set(server.area?.members);
    const fresh = [...this.troubles].filter(
      ([{ device }, { surprise, toMs }]) =>
        surprise >= SURPRISE.troubled && !ids.has(device.id) && nowMs - toMs < spanOf(device, FRESH),
    );
    const seeds = fresh.flatMap(([member]) => this.clusterAround(member, site, nowMs));
    const onsetMs = seeds.length > 0 ? median(seeds.map((seed) => this.troubles.get(seed)?.toMs ?? nowMs)) : undefined;
    if (onsetMs !== undefined) server.area = { members: [], onsetMs };
    if (!server.area) return [];
    for (const { device } of seeds) ids.add(device.id);
    for (const [member, trouble] of fresh)
      if (this.belongs(member, trouble, ids, site, nowMs)) ids.add(member.device.id);
    server.area.members = [...ids];
    return this.update(site, ids, nowMs);
  }

  /** Its nearest neighbours whose trouble began with its own. */
  company(member: Member, site: Site, nowMs: number): Trouble[] {
    const own = this.troubles.get(member);
    if (!own || this.troubles.size < 2) return [];
    return this.companions(member, own, site, nowMs).map((other) => this.troubles.get(other) as Trouble);
  }

  /** Whether it is too early to blame the device alone. */
  isUndecided(member: Member, site: Site, nowMs: number): boolean {
    const own = this.troubles.get(member);
    if (!own || this.troubles.size < 2 || nowMs - own.toMs > spanOf(member.device, WAIT)) return false;
    // A drop is proven in a few frames, when slower neighbours can have given no more than a hint.
    if (!member.device.isSilent) return this.companions(member, own, site, nowMs, SURPRISE.hint).length > 0;
    const company = this.company(member, site, nowMs);
    return company.length >= LEAST_DEVICES - 1 || company.some(({ isSerious }) => isSerious);
  }

  private neighbours(member: Member, { members }: Site, nowMs: number): Member[] {
    if (this.nearest?.members !== members.length || Math.abs(nowMs - this.nearest.builtMs) > HOUR_MS) {
      const places = members.flatMap((one) => (one.position ? [[one, one.position] as const] : []));
      this.nearest = { of: new Nearest(new Map(places), NEIGHBOURS), members: members.length, builtMs: nowMs };
    }
    return this.nearest.of.to(member);
  }

  private companions(member: Member, own: Trouble, site: Site, nowMs: number, least = SURPRISE.troubled): Member[] {
    return this.neighbours(member, site, nowMs).filter((other) => {
      const trouble = this.troubles.get(other);
      if (!trouble || trouble.surprise < least) return false;
      const slackMs = Math.max(spanOf(member.device, TOGETHER), spanOf(other.device, TOGETHER));
      return trouble.fromMs < own.toMs + slackMs && own.fromMs < trouble.toMs + slackMs;
    });
  }

  private clusterAround(member: Member, site: Site, nowMs: number): Member[] {
    const own = this.troubles.get(member) as Trouble;
    if (!own.isSerious || (own.mayBeAdr && isSettlingIn(member.device))) return [];
    const cluster = [member, ...this.companions(member, own, site, nowMs)];
    const troubles = cluster.map((one) => this.troubles.get(one) as Trouble);
    if (troubles.filter(({ isSerious }) => isSerious).length < LEAST_DEVICES) return [];
    const proof = troubles.reduce((sum, { surprise }) => sum + Math.min(surprise, PROOF / 2), 0);
    if (proof < PROOF + crowdSurprise(site)) return [];
    // A device that has not spoken since cannot tell.
    const steady = this.neighbours(member, site, nowMs).filter(
      (other) => !this.troubles.has(other) && (other.device.heardMs ?? 0) > own.toMs,
    );
    return cluster.length >= steady.length ? cluster : [];
  }

  /** One with no position is placed by its gateway. */
  private belongs(member: Member, { fromMs, toMs }: Trouble, ids: Set<string>, site: Site, nowMs: number): boolean {
    const { device, position } = member;
    const onsetMs = site.server.area?.onsetMs ?? 0;
    const slackMs = spanOf(device, position || device.paths[0]?.recentDropDb >= 2 ? LATECOMER : TOGETHER);
    if (fromMs > onsetMs + slackMs || toMs < onsetMs - spanOf(device, TOGETHER)) return false;
    if (position) return this.neighbours(member, site, nowMs).some((other) => ids.has(other.device.id));
    const gateway = mainPath(device)?.gateway;
    return site.members.some(
      (other) =>
        ids.has(other.device.id) && other.device.paths.some((path) => path.gateway === gateway && path.share >= 0.5),
    );
  }

  private update({ server, members }: Site, ids: Set<string>, nowMs: number): Member[] {
    const affected = members.filter(
      (member) => ids.has(member.device.id) && (this.troubles.has(member) || member.device.cleanRun < TOGETHER.frames),
    );
    const troubled = affected.filter((member) => (this.troubles.get(member)?.surprise ?? 0) >= SURPRISE.troubled);
    // Devices that stay dead after the rest have recovered have a fault of their own.
    if (troubled.length === 0 || affected.length < Math.max(2, ids.size / 3)) {
      server.area = undefined;
      clear(server, 'area-fade');
      return [];
    }
    if (incidentOf(server, 'area-fade')?.nodes.length !== affected.length) {
      raise(server, 'area-fade', { cause: 'area-fade', text: describe(affected) }, nowMs);
    }
    return affected;
  }
}

function describe(affected: Member[]): string {
  const drops = affected.flatMap(({ device: { turnedDown, fall = turnedDown } }) =>
    fall && fall.frames > 1 ? fall.dropDb : [],
  );
  const around = `${affected.length} neighbouring nodes, around ${affected[0].device.id},`;
  return drops.length === 0
    ? `Area fade: ${around} went quiet together while their gateways work. Look for a power cut, a new obstruction or weather.`
    : `Area fade: ${around} fell about ${Math.round(median(drops))} dB or went quiet together. Look for a new obstruction or for weather.`;
}

import { clear, incidentOf, NEW_NORMAL_MS, raise } from '../alarms/problems';
import { HINT_SCORE, megahertz, relearnChannels, SURE_SCORE, usesChannel } from './channels';
import { broadNoiseDb } from './deafness';
import { unheardChannels } from './lossy-gateway';
import type { Receiver } from './receiver';
import { crowdSurprise, type Site } from './site';

/** One or two devices can lose a channel to a reflection. */
const LEAST_DEVICES = 3;

function channelsOver({ channels }: Receiver, score: 'lossScore' | 'noiseScore', least: number): number[] {
  return channels.filter((tally) => tally[score] >= least).map(({ khz }) => khz);
}

function usersOf(khz: number[], { members }: Site, gateway?: Receiver): string[] {
  return members
    .filter(({ device }) => !device.isSilent && khz.some((one) => usesChannel(device.channels, one)))
    .filter(({ device }) => !gateway || device.paths.some((path) => path.gateway === gateway.id && path.share >= 0.5))
    .map(({ device }) => device.id);
}

/** Noise on most channels is the gateway's deafness. */
function noisyChannels(gateway: Receiver, least: number): number[] {
  const isExplained = gateway.isDead || broadNoiseDb(gateway, HINT_SCORE) !== undefined;
  return isExplained ? [] : channelsOver(gateway, 'noiseScore', least);
}

function lossyChannels(site: Site, isOpen: boolean): number[] {
  const over = (score: number): number[] =>
    channelsOver(site.server, 'lossScore', score).filter((khz) => usersOf([khz], site).length >= LEAST_DEVICES);
  if (isOpen) return over(HINT_SCORE);
  // Once one is proven, those that failed with it are named too.
  return over(SURE_SCORE + crowdSurprise(site)).length > 0 ? over(SURE_SCORE / 2) : [];
}

function riseDb(gateways: Receiver[], khz: number[]): number {
  const tallies = gateways.flatMap(({ channels }) => channels.filter((tally) => khz.includes(tally.khz)));
  return Math.round(Math.max(0, ...tallies.map((tally) => (tally.noiseScore >= HINT_SCORE ? tally.riseDb : 0))));
}

function acceptLasting(station: Receiver, { server, gateways, members }: Site, nowMs: number): void {
  if (nowMs - (incidentOf(station, 'channel-loss')?.since ?? nowMs) <= NEW_NORMAL_MS) return;
  for (const { channels } of station === server ? [server, ...gateways] : [station]) relearnChannels(channels);
  station.misses = undefined;
  if (station === server) for (const { device } of members) device.channels = [];
}

function update(station: Receiver, nodes: string[], text: string | undefined, nowMs: number): void {
  if (text === undefined) clear(station, 'channel-loss');
  else raise(station, 'channel-loss', { cause: 'interference', text, nodes }, nowMs);
}

export function judgeChannels(site: Site, nowMs: number): void {
  const { server } = site;
  const isOpen = incidentOf(server, 'channel-loss') !== undefined;
  const gateways = site.gateways.filter(
    (one) => one.hasDoubtfulChannel || incidentOf(one, 'channel-loss') || unheardChannels(one, site).length > 0,
  );
  if (!isOpen && !server.hasDoubtfulChannel && gateways.length === 0) return;
  for (const station of [server, ...gateways]) acceptLasting(station, site, nowMs);
  server.hasDoubtfulChannel = false;
  const least = isOpen ? HINT_SCORE : SURE_SCORE;
  const hinted = gateways.flatMap((gateway) => noisyChannels(gateway, HINT_SCORE));
  const isAtSeveral = (khz: number): boolean => hinted.filter((other) => other === khz).length > 1;
  const noisy = gateways.flatMap((gateway) => noisyChannels(gateway, least)).filter(isAtSeveral);
  const lossy = lossyChannels(site, isOpen);
  // A gateway's own problem already says why its channel delivers less.
  const isLocal = (khz: number): boolean =>
    !isOpen &&
    gateways.some(
      (one) =>
        incidentOf(one, 'channel-loss') &&
        [...noisyChannels(one, HINT_SCORE), ...unheardChannels(one, site)].includes(khz),
    );
  const shared = [...new Set([...noisy, ...lossy.filter((khz) => !isLocal(khz))])].sort((a, b) => a - b);
  update(server, usersOf(shared, site), shared.length > 0 ? sharedText(shared, lossy, gateways) : undefined, nowMs);

  for (const gateway of gateways) {
    gateway.hasDoubtfulChannel = channelsOver(gateway, 'noiseScore', HINT_SCORE).length > 0;
    const isOwn = (khz: number): boolean => !shared.includes(khz);
    const own = noisyChannels(gateway, incidentOf(gateway, 'channel-loss') ? HINT_SCORE : SURE_SCORE).filter(isOwn);
    // Noise that is not proven yet would be the better explanation.
    const isUnexplained = (khz: number): boolean => isOwn(khz) && !hinted.includes(khz);
    const khz = own.length > 0 ? own : unheardChannels(gateway, site).filter(isUnexplained);
    const text =
      own.length > 0
        ? `Channel loss: at this gateway, the noise on ${megahertz(khz)} rose ${riseDb([gateway], khz)} dB. Look for a transmitter near it, or take the channel out of the plan.`
        : `Channel loss: on ${megahertz(khz)}, this gateway misses frames that others hear. Check its channel plan, then look for a transmitter near it.`;
    update(gateway, usersOf(khz, site, gateway), khz.length > 0 ? text : undefined, nowMs);
  }
}

/** So many that a device's losses say nothing of the device. One channel's are only taken off its count. */
export function losesManyChannels({ server }: Site): boolean {
  if (!incidentOf(server, 'channel-loss')) return false;
  const lost = channelsOver(server, 'lossScore', SURE_SCORE / 2).length;
  return lost > 1 && lost >= server.channels.length / 4;
}

function sharedText(khz: number[], lossy: number[], gateways: Receiver[]): string {
  const noiseDb = riseDb(gateways, khz);
  const facts = [
    lossy.length > 0 && 'far fewer frames arrive than usual',
    noiseDb > 0 && `the noise rose ${noiseDb} dB`,
  ];
  const advice =
    noiseDb > 0
      ? 'Look for another transmitter, or take the channel out of the plan.'
      : "Check the gateways' channel plan, then look for another transmitter.";
  return `Channel loss: on ${megahertz(khz)}, ${facts.filter(Boolean).join(' and ')}. ${advice}`;
}

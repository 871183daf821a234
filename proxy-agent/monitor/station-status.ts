import { incidentOf, listedIncidents } from '@remora/core/alarms/problems';
import { isLongUnheard } from '@remora/core/alarms/station-state';
import { DAY_MS } from '@remora/core/durations';
import { channelStatuses } from '@remora/core/paths/channels';
import { DOWN_REASONS } from '@remora/core/paths/outages';
import { isGateway } from '@remora/core/paths/path';
import { framesPerHour } from '@remora/core/paths/receiver';
import { MAX_LISTED_NODES } from '@remora/core/report/alarm';
import type { ChannelStatus, StationStatus } from '@remora/core/report/station-status';
import { median, tenths } from '@remora/core/statistics';
import { DEAD_BASE } from './bases';
import { hundredths } from './compact';
import type { Branch, Network } from './network';
import type { Station } from './stations';

export type Status = Omit<StationStatus, 'spool'>;

const UPTIME_MEMORY_MS = 7 * DAY_MS;
/** A gateway that hears less of a node does not serve it. */
const LEAST_SHARE = 0.2;

function downReason(station: Station): string | undefined {
  if (station.kind === 'gateway') return incidentOf(station, 'station-down')?.text.replace('Station down: ', '');
  return station.fault ?? (station.isDead ? { base: DEAD_BASE, server: DOWN_REASONS.server }[station.kind] : undefined);
}

/** Time in which nothing is known counts neither way. */
function uptimePercent(
  station: Station,
  isUp: boolean | undefined,
  everyMs: number,
  nowMs: number,
): number | undefined {
  const uptime = (station.uptime ??= { upMs: 0, totalMs: 0, atMs: nowMs - everyMs });
  const spanMs = isUp === undefined ? 0 : Math.min(Math.max(0, nowMs - uptime.atMs), 2 * everyMs);
  const kept = Math.exp(-spanMs / UPTIME_MEMORY_MS);
  uptime.upMs = Math.round(uptime.upMs * kept + (isUp ? spanMs : 0));
  uptime.totalMs = Math.round(uptime.totalMs * kept + spanMs);
  uptime.atMs = nowMs;
  return uptime.totalMs > 0 ? hundredths((100 * uptime.upMs) / uptime.totalMs) : undefined;
}

function middleNoiseDbm(channels: (ChannelStatus | undefined)[]): number | undefined {
  const known = channels.flatMap((channel) => channel?.noiseDbm ?? []);
  return known.length > 0 ? tenths(median(known)) : undefined;
}

function statusOf(station: Station, server: Station | undefined, everyMs: number, time: number): Status {
  const { id, kind, position, malformed, ignored, dropped, heardMs, contact } = station;
  const reason = downReason(station);
  const isUnreachable = server?.fault !== undefined;
  const up = reason ? 0 : 1;
  const lastContact = contact ? Math.max(contact.lastMs, heardMs ?? 0) : heardMs;
  const isUnheard = kind === 'gateway' && isLongUnheard({ up, time, lastContact });
  const isUnknown = isUnheard || (kind === 'gateway' && (isUnreachable || server?.isDead));
  const percent = uptimePercent(station, isUnknown ? undefined : !reason, everyMs, time);
  const perHour = framesPerHour(station, time);
  const channels = channelStatuses(station.channels, perHour);
  return {
    v: 1,
    time,
    station: id,
    lat: position?.lat ?? null,
    lon: position?.lon ?? null,
    up,
    reason,
    diagnosis: station.blame ?? incidentOf(station, 'station-deaf')?.text,
    malformed,
    kind,
    server: kind === 'gateway' ? server?.id : undefined,
    everyMs,
    unreachable: isUnreachable || undefined,
    since: isUnreachable ? server.faultSinceMs : reason ? incidentOf(station, 'station-down')?.since : undefined,
    lastHeard: heardMs,
    lastContact,
    uptimePercent: isUnheard ? undefined : percent,
    framesPerHour: tenths(perHour),
    noiseDbm: middleNoiseDbm(channels),
    channels: channels.length > 0 ? channels : undefined,
    incidents: listedIncidents(station),
    ignored,
    dropped: dropped && { ...dropped },
  };
}

function addNodes(statuses: Map<string, Status>, { server, gateways, members }: Branch): void {
  const own = statuses.get(server.id) as Status;
  own.nodeCount = members.length;
  if (server.kind === 'base') return;
  for (const channel of own.channels ?? []) {
    const atGateways = gateways.map(({ id }) => statuses.get(id)?.channels?.find(({ mhz }) => mhz === channel.mhz));
    channel.noiseDbm = middleNoiseDbm(atGateways) ?? null;
  }
  for (const { device } of members) {
    const serving = device.paths.filter((path) => isGateway(path) && path.share >= LEAST_SHARE);
    const working = serving.filter(({ gateway }) => statuses.get(gateway)?.up === 1);
    for (const { gateway } of serving) {
      const status = statuses.get(gateway);
      if (!status) continue;
      status.nodeCount = (status.nodeCount ?? 0) + 1;
      if (working.some((other) => other.gateway !== gateway)) continue;
      status.soleNodeCount = (status.soleNodeCount ?? 0) + 1;
      if (status.soleNodeCount <= MAX_LISTED_NODES) status.soleNodes?.push(device.id);
    }
  }
}

/** One for every station. It also books the round towards their uptimes. */
export function statusesOf(network: Network, everyMs: number, time: number): Status[] {
  const branches = [...network.branches()];
  const servers = new Map(
    branches.flatMap(({ server, gateways }) => [server, ...gateways].map((one) => [one, server])),
  );
  const statuses = new Map<string, Status>();
  for (const station of network.stations.values()) {
    const status = statusOf(station, servers.get(station), everyMs, time);
    if (station.kind === 'gateway') Object.assign(status, { nodeCount: 0, soleNodeCount: 0, soleNodes: [] });
    statuses.set(station.id, status);
  }
  for (const branch of branches) addNodes(statuses, branch);
  return [...statuses.values()];
}

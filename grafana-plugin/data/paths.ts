import type { Sample } from '@remora/core/coverage/types';
import type { GatewayLink } from '@remora/core/report/report';
import { signalOf } from '@remora/core/radio/signal';
import type { SceneNode } from './scene';

/** A report lists no more gateways than this, so a full list says only that the others are weaker. */
const FULL_LIST = 8;
/** A gateway may miss fewer frames than this by chance. */
const FEWEST_FRAMES = 3;

const signalOn = ({ signalDbm, upDbm, snrDb }: GatewayLink): number => signalDbm ?? signalOf(upDbm, snrDb ?? undefined);

/** Whether its report tells which gateways hear it. */
export const hasPaths = ({ report }: SceneNode): boolean => Boolean(report?.gateways?.length) && !report?.relay;

/** The signal of the node's best working path, where its report has any. */
export function bestSignalDbm({ report }: Pick<SceneNode, 'report'>): number | undefined {
  const working = report?.gateways?.filter(({ down }) => !down) ?? [];
  return report?.signalDbm ?? (working.length > 0 ? Math.max(...working.map(signalOn)) : undefined);
}

/** What one gateway makes of a node that has paths. That it hears nothing tells that the path is weak. */
export function pathSample(node: SceneNode, station: string): Sample | undefined {
  const { x, y, sf, name: label, report, psr } = node;
  if (!report?.gateways) return undefined;
  const { gateways, window, stationDown } = report;
  const link = gateways.find((each) => each.station === station);
  const sent = stationDown ? window.sent : node.sent;
  if (link) {
    // A node that is cut off is not heard, so what its report lists is of the past.
    if (stationDown) return undefined;
    const { upDbm, snrDb, signalDbm, received, share } = link;
    // Reports from before `share` count only each gateway's latest packets.
    const own =
      share ?? (psr === undefined ? psr : (psr * received) / Math.max(...gateways.map((each) => each.received)));
    const packets = Math.max(received, Math.round((own ?? 0) * (sent ?? 0)));
    return { x, y, value: upDbm, snrDb: snrDb ?? undefined, signalDbm, packets, psr: own, sent, station, sf, label };
  }
  if (Math.max(window.received, node.received ?? 0) < FEWEST_FRAMES) return undefined;
  const underDbm = gateways.length >= FULL_LIST ? Math.min(...gateways.map(signalOn)) : undefined;
  return { x, y, value: null, underDbm, psr: 0, sent, station, sf, label };
}

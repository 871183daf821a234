import { once } from 'node:events';
import { quoted } from '@remora/core/text/messages';
import type { Fix } from '@remora/core/survey/walk/fix';
import { UserError } from '@remora/core/user-error';
import type { Config } from '@remora/agent/config/schema';
import { Directory } from '@remora/agent/sources/discovery/directory';
import type { Json } from '@remora/agent/sources/discovery/json';
import type { Content } from '@remora/agent/sources/discovery/message';
import { MessageReader } from '@remora/agent/sources/discovery/message-reader';
import { numericFields, payloadPosition } from '@remora/agent/sources/discovery/payload';
import { topicsOf, type LorawanConfig } from '@remora/agent/sources/lorawan/config';
import { format } from '@remora/agent/sources/lorawan/format';
import { asVisitor } from '@remora/agent/sources/mqtt/broker';
import { MqttSource } from '@remora/agent/sources/mqtt/mqtt-source';
import type { Received } from '@remora/agent/sources/source';

/** `fix` may hold the reason why there is none. */
export type TrackerFrame = Received & { fix?: Fix | string };

export interface TrackerListener {
  frame(frame: TrackerFrame): void;
  joined(): void;
  connection(isConnected: boolean, reason?: string): void;
}

const MAX_OTHERS_NAMED = 5;

/** The uplinks of one device, from the agent's LoRaWAN source. */
export class TrackerSource {
  private readonly source: MqttSource;
  /** What the tracker may be called, in lower case. */
  private readonly names: string[];
  private readonly others = new Set<string>();
  /** Of the message that is being read. */
  private fix?: Fix;

  constructor(
    config: Config,
    server: { id: string; lorawan: LorawanConfig },
    readonly tracker: string,
  ) {
    const settings = { ...asVisitor(server.lorawan), readings: false };
    const node = config.nodes.find(({ id }) => id === tracker);
    const names = [tracker, tracker.replace(/[:-]/g, ''), node?.devEui, node?.device];
    this.names = names.flatMap((name) => name?.toLowerCase() ?? []);
    const directory = new Directory(config);
    const context = { site: config.site, station: server.id, directory, warn: console.error, stored: async () => {} };
    const read: typeof format.read = (message) => this.ofTracker(format.read(message));
    this.source = new MqttSource(settings, context, {
      topics: topicsOf(settings),
      readerFor: (listener) => new MessageReader({ read }, settings, context, listener),
    });
  }

  /** Until the signal. A broker that cannot be reached at the start is a mistake; one that drops out is waited for. */
  async listen(signal: AbortSignal, listener: TrackerListener): Promise<void> {
    let hasConnected = false;
    const failure = new Promise<never>((_, reject) => {
      this.source.start({
        outcome: (outcome) => {
          try {
            if (outcome.kind === 'received') listener.frame({ ...outcome, fix: this.fix });
            else if (outcome.kind === 'news' && outcome.joined) listener.joined();
          } catch (error) {
            reject(error);
          }
        },
        connection(_station, isConnected, reason) {
          hasConnected ||= isConnected;
          if (hasConnected) listener.connection(isConnected, reason);
          else reject(new UserError(`${reason}.`));
        },
        malformed: (_station, reason) => console.error(reason),
        gateway: () => undefined,
        ignored: () => undefined,
      });
    });
    await Promise.race([failure, signal.aborted || once(signal, 'abort')]).finally(() => this.source.stop());
  }

  private ofTracker(content: Content): Content {
    if (!('device' in content)) return content;
    const { eui, name } = content.device;
    // Not the message's own position: that may be an old one from the server's registry.
    this.fix = fixOf(content.uplink?.decoded ?? {});
    if ([eui, name].some((known) => known && this.names.includes(known.toLowerCase()))) return content;
    this.mention(name ?? eui ?? '');
    return { ignored: 'another device' };
  }

  /** Shows a user who has mistyped the tracker's name what is there. */
  private mention(device: string): void {
    if (this.others.has(device) || this.others.size >= MAX_OTHERS_NAMED) return;
    this.others.add(device);
    console.error(`Ignoring another device, ${quoted(device)}.`);
  }
}

function fixOf(decoded: Json): Fix | undefined {
  const position = payloadPosition(decoded);
  const fields = [...numericFields(decoded)];
  const field = (name: RegExp): number | undefined => fields.find(([path]) => name.test(path.replace(/.*\./, '')))?.[1];
  return (
    position && {
      ...position,
      hdop: field(/^(gps_?)?hdop$/i),
      satellites: field(/^(gps_?|num_?|n_?)?sat(s|ellites)$/i),
      accuracyM: field(/^(gps_?|h(orizontal)?_?)?accuracy(_?m(eters)?)?$/i),
    }
  );
}

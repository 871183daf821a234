import { once } from 'node:events';
import { quoted } from '@remora/core/survey/messages';
import type { Fix } from '@remora/core/survey/walk/fix';
import { UserError } from '@remora/core/user-error';
import type { Config } from '@remora/agent/config/schema';
import type { LorawanConfig } from '@remora/agent/config/stations';
import { Directory } from '@remora/agent/sources/lorawan/directory';
import type { Json } from '@remora/agent/sources/lorawan/json';
import { LorawanSource } from '@remora/agent/sources/lorawan/lorawan-source';
import type { DeviceMessage } from '@remora/agent/sources/lorawan/message';
import { numericFields, payloadPosition } from '@remora/agent/sources/lorawan/payload';
import { Translator } from '@remora/agent/sources/lorawan/translator';
import type { Outcome, Received } from '@remora/agent/sources/source';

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
  private readonly source: LorawanSource;

  constructor(
    config: Config,
    server: { id: string; lorawan: LorawanConfig },
    readonly tracker: string,
  ) {
    // The broker would throw a running agent off if its client id were used again.
    const lorawan = { ...server.lorawan, clientId: undefined };
    const node = config.nodes.find(({ id }) => id === tracker);
    const names = [tracker, tracker.replace(/[:-]/g, ''), node?.devEui, node?.device];
    const translator = new TrackerTranslator(server.id, { readings: false }, new Directory(config), () => undefined);
    translator.names = names.flatMap((name) => name?.toLowerCase() ?? []);
    this.source = new LorawanSource(server.id, lorawan, translator);
  }

  /** Until the signal. A broker that cannot be reached at the start is a mistake; one that drops out is waited for. */
  async listen(signal: AbortSignal, listener: TrackerListener): Promise<void> {
    let hasConnected = false;
    const failure = new Promise<never>((_, reject) => {
      this.source.start({
        outcome(outcome) {
          try {
            if (outcome.kind === 'received') listener.frame(outcome);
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
}

class TrackerTranslator extends Translator {
  /** What the tracker may be called, in lower case. */
  names: string[] = [];
  private readonly others = new Set<string>();

  override outcomeOf(message: DeviceMessage, timeMs: number): Outcome | TrackerFrame | undefined {
    const { eui, name } = message.device;
    if (![eui, name].some((known) => known && this.names.includes(known.toLowerCase()))) {
      this.mention(name ?? eui ?? '');
      return undefined;
    }
    const outcome = super.outcomeOf(message, timeMs);
    // Not the message's own position: that may be an old one from the server's registry.
    return outcome?.kind === 'received' ? { ...outcome, fix: fixOf(message.uplink?.decoded ?? {}) } : outcome;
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

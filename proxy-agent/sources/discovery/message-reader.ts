import { messageOf } from '@remora/core/user-error';
import type { SourceListener } from '../source';
import { isJson, type Json } from './json';
import { MalformedMessage, type Content, type Message, type MessageFormat } from './message';
import type { DiscoverySettings } from './settings';
import { Translator, type TranslatorContext } from './translator';

/** An uplink heard by fifty gateways is about 30 kB. */
export const MAX_MESSAGE_BYTES = 256 * 1024;

/** What became of a message. */
export type Fate = 'read' | 'ignored' | 'malformed';

const isRaw = (payload: unknown): payload is string | Buffer => typeof payload === 'string' || Buffer.isBuffer(payload);

/** Bytes and text are parsed if they are JSON, and left as they are if not. */
export function parsedOrRaw(payload: unknown): unknown {
  if (!isRaw(payload) || payload.length > MAX_MESSAGE_BYTES) return payload;
  try {
    return JSON.parse(payload.toString().trimStart());
  } catch {
    return payload;
  }
}

/** The payload of a message that has to be a JSON object. `advice` is for one that is not JSON. */
export function jsonOf({ payload }: Message, advice = ''): Json {
  if (isRaw(payload)) throw new MalformedMessage('not JSON', `it is not JSON${advice && ` (${advice})`}`);
  if (!isJson(payload)) throw new MalformedMessage('not a JSON object');
  return payload;
}

/** Takes one server's messages to the listener. Each is told, or counted as ignored or malformed. */
export class MessageReader<Settings = unknown> {
  private readonly translator: Translator;

  constructor(
    private readonly format: Pick<MessageFormat<Settings>, 'read' | 'isRetried'>,
    private readonly settings: Settings & DiscoverySettings,
    private readonly context: TranslatorContext,
    private readonly listener: SourceListener,
  ) {
    this.translator = new Translator(settings, context);
  }

  read(message: Message, timeMs: number): Fate {
    const { topic, payload, isRetained } = message;
    // This is how a retained message is deleted.
    if (isRaw(payload) && payload.length === 0) return this.ignore('empty');
    const parsed = { topic, payload: parsedOrRaw(payload) };
    let content: Content | Content[];
    try {
      if (isRaw(payload) && payload.length > MAX_MESSAGE_BYTES) {
        throw new MalformedMessage('too long', `it is over ${MAX_MESSAGE_BYTES} bytes long`);
      }
      content = this.format.read(parsed, this.settings);
    } catch (error) {
      const detail = `A message${topic ? ` on ${topic.slice(0, 200)}` : ''} was dropped: ${messageOf(error)}`;
      this.listener.malformed(
        this.context.station,
        detail,
        error instanceof MalformedMessage ? error.reason : undefined,
      );
      return 'malformed';
    }
    const contents = Array.isArray(content) ? content : [content];
    if (!isRetained && this.isRetry(contents[0], parsed, timeMs)) return this.ignore('repeated delivery');
    let fate: Fate | undefined;
    for (const one of contents) {
      // A retained message is an old one. Only a gateway's connection state still holds.
      const isStale = isRetained && !('online' in one && one.online !== undefined);
      const own = isStale ? this.ignore('retained') : this.tell(one, timeMs, message);
      if (fate !== 'read') fate = own;
    }
    return fate ?? this.ignore('empty');
  }

  /** For what is read already, such as the rows of a table. */
  tell(content: Content, timeMs: number, { isRetained, mayBeLate, isRedelivered }: Partial<Message> = {}): Fate {
    if ('ignored' in content) return this.ignore(content.ignored);
    if ('gateway' in content) {
      const news = this.translator.newsOf(content, timeMs, isRetained);
      if (typeof news === 'string') return this.ignore(news);
      this.listener.gateway(news);
    } else {
      const outcome = this.translator.outcomeOf(content, timeMs, mayBeLate);
      if (!outcome) return this.ignore('device over the limit');
      if (isRedelivered) outcome.isRedelivered = true;
      this.listener.outcome(outcome);
    }
    return 'read';
  }

  private isRetry(first: Content | undefined, message: Message, timeMs: number): boolean {
    if (!this.format.isRetried || !first || !('device' in first)) return false;
    return !this.translator.isFirstDelivery(first, message, timeMs);
  }

  private ignore(reason: string): Fate {
    this.listener.ignored(this.context.station, reason);
    return 'ignored';
  }
}

import { z } from 'zod';
import type { MessageFormat } from '../discovery/message';
import { MessageReader } from '../discovery/message-reader';
import { discoveryKeys, unaskedRadio } from '../discovery/settings';
import { brokerKeys } from '../mqtt/broker';
import { checkBroker } from '../mqtt/check-broker';
import { MqttSource } from '../mqtt/mqtt-source';
import type { Radio } from '../radio';
import type { SourceListener } from '../source';
import { checkWebhook } from './check-webhook';
import { webhookSchema } from './settings';
import { WebhookSource } from './webhook-source';

/** The section of a radio whose platform can call a webhook or publish to a broker. */
export const webhookOrBrokerSchema = z
  .strictObject({ webhook: webhookSchema.optional(), mqtt: z.strictObject(brokerKeys).optional(), ...discoveryKeys })
  .refine(({ webhook, mqtt }) => !webhook !== !mqtt, 'needs exactly one of: webhook, mqtt');

export type WebhookOrBroker = z.output<typeof webhookOrBrokerSchema>;

/** For a platform that has no topics of its own. */
export const namesTopics = z.refine<WebhookOrBroker>(({ mqtt }) => !mqtt || mqtt.topics !== undefined, {
  path: ['mqtt', 'topics'],
  message: 'must list the topics that the messages come on',
});

/** The least valid section, for a format's `logSettings`. */
export const LOG_SETTINGS = { mqtt: { url: 'mqtt://log.invalid', topics: ['#'] } };

/** Such a radio, but for its title and schema. */
export function webhookOrBroker<Settings extends WebhookOrBroker>(
  format: MessageFormat<Settings>,
  usualTopics: string[] = [],
): typeof unaskedRadio & Pick<Radio<Settings>, 'format' | 'open' | 'check'> {
  const brokerOf = ({ mqtt }: Settings): NonNullable<Settings['mqtt']> => mqtt as NonNullable<Settings['mqtt']>;
  const topicsOf = ({ mqtt }: Settings): string[] => mqtt?.topics ?? usualTopics;
  return {
    ...unaskedRadio,
    format,
    open(settings, context) {
      const readerFor = (listener: SourceListener): MessageReader<Settings> =>
        new MessageReader(format, settings, context, listener);
      return settings.webhook
        ? new WebhookSource(settings.webhook, context, readerFor)
        : new MqttSource(brokerOf(settings), context, { topics: topicsOf(settings), readerFor });
    },
    check(settings, { isAgentRunning }) {
      const { webhook } = settings;
      return webhook
        ? { subject: 'webhook', run: () => checkWebhook(webhook, isAgentRunning) }
        : { subject: 'broker', run: () => checkBroker(brokerOf(settings), topicsOf(settings)) };
    },
  };
}

import type { Radio } from '../radio';
import { webhookOrBroker, webhookOrBrokerSchema, type WebhookOrBroker } from '../webhook/webhook-or-broker';
import { format } from './format';

export const helium = {
  ...webhookOrBroker<WebhookOrBroker>(format, ['helium/+/rx']),
  title: 'Helium',
  schema: webhookOrBrokerSchema,
} satisfies Radio<WebhookOrBroker>;

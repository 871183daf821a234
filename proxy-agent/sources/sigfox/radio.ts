import type { Radio } from '../radio';
import {
  namesTopics,
  webhookOrBroker,
  webhookOrBrokerSchema,
  type WebhookOrBroker,
} from '../webhook/webhook-or-broker';
import { format } from './format';

export const sigfox = {
  ...webhookOrBroker<WebhookOrBroker>(format),
  title: 'Sigfox',
  schema: webhookOrBrokerSchema.check(namesTopics),
} satisfies Radio<WebhookOrBroker>;

import type { Radio } from '../radio';
import { webhookOrBroker } from '../webhook/webhook-or-broker';
import { format } from './format';
import { schema, type JsonSettings } from './settings';

export const json = { ...webhookOrBroker(format), title: 'JSON', schema } satisfies Radio<JsonSettings>;

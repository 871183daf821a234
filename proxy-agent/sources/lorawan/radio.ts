import { MessageReader } from '../discovery/message-reader';
import { unaskedRadio } from '../discovery/settings';
import { checkBroker } from '../mqtt/check-broker';
import { MqttSource } from '../mqtt/mqtt-source';
import type { Radio } from '../radio';
import { gatewayTopicsOf, schema, topicsOf, type LorawanConfig } from './config';
import { format } from './format';

export const lorawan = {
  ...unaskedRadio,
  title: 'LoRaWAN',
  schema,
  format,
  open: (settings, context) =>
    new MqttSource(settings, context, {
      topics: topicsOf(settings),
      stateTopics: gatewayTopicsOf(settings),
      readerFor: (listener) => new MessageReader(format, settings, context, listener),
    }),
  check: (settings) => ({ subject: 'broker', run: () => checkBroker(settings, topicsOf(settings)) }),
} satisfies Radio<LorawanConfig>;

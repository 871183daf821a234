import { z } from 'zod';
import { discoveryKeys } from '../discovery/settings';
import { brokerKeys } from '../mqtt/broker';

export const schema = z.strictObject({ ...brokerKeys, ...discoveryKeys });

export type LorawanConfig = z.output<typeof schema>;

const CHIRPSTACK_TOPICS = ['application/+/device/+/event/+', 'application/+/device/+/+'];
const THINGS_STACK_TOPICS = ['v3/+/devices/+/up', 'v3/+/devices/+/join', 'v3/+/devices/+/location/solved'];

const GATEWAY_TOPICS = [
  '+/gateway/+/state/conn',
  '+/gateway/+/event/stats',
  'gateway/+/state/conn',
  'gateway/+/event/stats',
];

/** The Things Stack's own broker, known by the form of its API keys, has no other topics. */
const isThingsStack = ({ password }: LorawanConfig): boolean => password?.startsWith('NNSXS.') === true;

export const topicsOf = (config: LorawanConfig): string[] =>
  config.topics ?? (isThingsStack(config) ? THINGS_STACK_TOPICS : [...CHIRPSTACK_TOPICS, ...THINGS_STACK_TOPICS]);

/** With a region in front on ChirpStack v4, and without on v3. */
export const gatewayTopicsOf = (config: LorawanConfig): string[] =>
  config.topics || isThingsStack(config) ? [] : GATEWAY_TOPICS;

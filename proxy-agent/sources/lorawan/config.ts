import { z } from 'zod';
import { discoveryKeys } from '../discovery/settings';
import { brokerKeys } from '../mqtt/broker';

export const schema = z.strictObject({ ...brokerKeys, ...discoveryKeys });

export type LorawanConfig = z.output<typeof schema>;

const CHIRPSTACK_TOPICS = ['application/+/device/+/event/+', 'application/+/device/+/+'];
const THINGS_STACK_TOPICS = ['v3/+/devices/+/up', 'v3/+/devices/+/join', 'v3/+/devices/+/location/solved'];

export function topicsOf({ topics, password }: LorawanConfig): string[] {
  // The Things Stack's own broker, known by the form of its API keys, has no other topics.
  return (
    topics ?? (password?.startsWith('NNSXS.') ? THINGS_STACK_TOPICS : [...CHIRPSTACK_TOPICS, ...THINGS_STACK_TOPICS])
  );
}

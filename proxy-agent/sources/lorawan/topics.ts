const DEVICE_TOPIC =
  /(?:^|\/)devices?\/([^/]+)\/(?:event\/)?(\w+|command\/down|down\/(?:push|replace|queued|sent|n?ack|failed|invalidated))$/;
const GATEWAY_TOPIC = /(?:^|\/)gateway\/([\da-f]{16})\/(.+)$/i;

/** The parts of a topic in a server's standard form. They are known by their place, since any word can be a name. */
export interface Topic {
  id: string;
  event: string;
}

function partsOf(pattern: RegExp, topic = ''): Topic | undefined {
  const match = pattern.exec(topic);
  return match ? { id: match[1], event: match[2] } : undefined;
}

export const deviceTopicOf = (topic?: string): Topic | undefined => partsOf(DEVICE_TOPIC, topic);
export const gatewayTopicOf = (topic?: string): Topic | undefined => partsOf(GATEWAY_TOPIC, topic);

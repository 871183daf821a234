import type { MqttClient } from 'mqtt';

/**
 * The answer to a ping queues behind the messages, so a client that has fallen behind would hang up on a working broker
 * and lose that queue. Here a message counts as the answer. The broker is still pinged, or it would hang up itself.
 */
export function stayConnectedWhileReading(client: MqttClient): void {
  let pingedMs = performance.now();
  client.on('message', () => {
    if (client.disconnecting || performance.now() - pingedMs < (1000 * client.keepalive) / 3) return;
    pingedMs = performance.now();
    client.sendPing();
    client.reschedulePing(true);
  });
}

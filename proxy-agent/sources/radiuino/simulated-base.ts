import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { ADC_MAX, AT, BANNER, CHANNELS, CRC_OK, decodeRequest, PACKET_BYTES, rawOfDbm, type Request } from './packet';

export interface Answer {
  downDbm: number;
  upDbm: number;
  lqi?: number;
  /** AD0 to AD5, in counts of 0 to 1023. */
  adc?: number[];
  /** Holds the reply back, to make it late. */
  delayMs?: number;
}

/** `lost-down`: the node never heard the request. `lost-up`: it did, and its counter moved, but the reply was lost. */
export type Fate = Answer | 'lost-down' | 'lost-up';

export interface Poll extends Request {
  /** How many polls of this node came before, on any connection. */
  index: number;
}

const ADC_TAGS = [0, 1, 2, 3, 0, 0];

/** The reply is the request, edited in place as the node and then the base do it. */
function replyTo(request: Buffer, counter: number, { downDbm, upDbm, lqi = 4, adc = [] }: Answer): Buffer {
  const reply = Buffer.from(request);
  reply.set([rawOfDbm(downDbm), CRC_OK | lqi, rawOfDbm(upDbm), CRC_OK | lqi], AT.downRssi);
  reply[AT.destination] = request[AT.source];
  reply[AT.source] = request[AT.destination];
  reply[AT.counter] = counter;
  for (const channel of CHANNELS) {
    reply[AT.adc + 3 * channel] = ADC_TAGS[channel];
    reply.writeUInt16BE(Math.max(0, Math.min(ADC_MAX, Math.round(adc[channel] ?? 0))), AT.adc + 3 * channel + 1);
  }
  return reply;
}

/** A Radiuino base and its nodes, as the stock firmware behaves. The nodes outlive any one connection. */
export class SimulatedBase {
  private readonly polls = new Uint32Array(256);
  private readonly counters = new Uint8Array(256);

  constructor(private readonly fateOf: (poll: Poll) => Fate) {}

  /** Boots on a stream (a socket, a serial port) and answers until it closes. */
  attach(stream: Duplex): void {
    let pending = Buffer.alloc(0);
    stream.on('error', () => stream.destroy());
    stream.on('data', (bytes: Buffer) => {
      pending = Buffer.concat([pending, bytes]);
      for (; pending.length >= PACKET_BYTES; pending = pending.subarray(PACKET_BYTES)) {
        this.answer(pending.subarray(0, PACKET_BYTES), stream);
      }
    });
    stream.write(BANNER);
  }

  /** Serves on loopback. `port` is the value for `radiuino.port` in a config. */
  async listen(tcpPort = 0): Promise<{ port: string; close(): Promise<void> }> {
    const sockets = new Set<Socket>();
    const server = createServer({ noDelay: true }, (socket) => {
      sockets.add(socket.on('close', () => sockets.delete(socket)));
      this.attach(socket);
    });
    await once(server.listen(tcpPort, '127.0.0.1'), 'listening');
    return {
      port: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
      close: () =>
        new Promise((resolve) => {
          server.close(() => resolve());
          for (const socket of sockets) socket.destroy();
        }),
    };
  }

  private answer(packet: Buffer, stream: Duplex): void {
    const request = decodeRequest(packet);
    const fate = this.fateOf({ ...request, index: this.polls[request.node]++ });
    if (fate === 'lost-down') return;
    const counter = this.counters[request.node]++;
    if (fate === 'lost-up') return;
    const reply = replyTo(packet, counter, fate);
    const send = (): unknown => stream.writable && stream.write(reply);
    if (fate.delayMs) setTimeout(send, fate.delayMs).unref();
    else send();
  }
}

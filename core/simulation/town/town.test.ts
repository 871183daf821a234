/* eslint-disable @typescript-eslint/no-explicit-any -- the messages are plain JSON, and a fault's fields depend on its kind */
import { HOUR_MS } from '../../durations';
import { signalOf } from '../../radio/signal';
import { mean } from '../../statistics';
import type { TownFaultKind } from './faults';
import { SimulatedTown } from './town';

const START = Date.UTC(2026, 2, 2);
const FAULT = START + 12 * HOUR_MS;
const END = FAULT + 12 * HOUR_MS;

function run(kind?: TownFaultKind) {
  const town = new SimulatedTown({ seed: 1, startMs: START, devices: 60, gateways: 4, statsEveryMs: HOUR_MS });
  const fault: any = kind && town.inject(kind, FAULT);
  const [before, after] = [FAULT, END].map((endMs) => [...town.messagesUntil(endMs)] as any[]);
  const eui = town.layout.gateways.find(({ name }) => name === fault?.gateway)?.eui;
  return { town, fault, before, after, eui };
}

const events = (messages: any[], event: string, device?: string) =>
  messages
    .filter(({ topic }) => topic.endsWith(`/event/${event}`))
    .map(({ payload }) => payload)
    .filter((payload) => !device || payload.deviceInfo.deviceName === device);

const strongestDbm = (messages: any[], device: string) =>
  mean(events(messages, 'up', device).map(({ rxInfo }) => signalOf(rxInfo[0].rssi, rxInfo[0].snr ?? 0)));

const heardBy = (messages: any[], eui?: string) =>
  events(messages, 'up').filter(({ rxInfo }) => rxInfo.some(({ gatewayId }: any) => gatewayId === eui)).length;

test('a seed gives one town, in the order of time', () => {
  const { before } = run();
  expect(run().before).toEqual(before);
  expect(before.map(({ t }) => t)).toEqual(before.map(({ t }) => t).sort());
});

test('a healthy town delivers nearly every frame, on all channels, with an RSSI that stops at the noise', () => {
  const { town, before } = run();
  const uplinks = events(before, 'up');
  const sent = town.layout.devices.map(({ name }) => {
    const counters = events(before, 'up', name).map(({ fCnt }) => fCnt);
    return counters.at(-1) - counters[0] + 1;
  });
  expect(uplinks.length / sent.reduce((sum, count) => sum + count)).toBeGreaterThan(0.95);
  expect(new Set(uplinks.map(({ txInfo }) => txInfo.frequency)).size).toBe(8);
  expect(new Set(uplinks.map(({ dr }) => dr)).size).toBeGreaterThan(3);
  const receptions = uplinks.flatMap(({ rxInfo }) => rxInfo);
  expect(Math.min(...receptions.map(({ rssi }) => rssi))).toBeGreaterThan(-122);
  expect(Math.min(...receptions.map(({ rssi, snr }) => signalOf(rssi, snr ?? 0)))).toBeLessThan(-130);
});

test('a dead gateway says offline and hears nothing; a deaf one hears less', () => {
  const dead = run('gateway-dead');
  expect(heardBy(dead.after, dead.eui)).toBe(0);
  expect(dead.after.filter(({ topic }) => topic.includes(dead.eui)).map(({ payload }) => payload)).toEqual([
    { gatewayId: dead.eui },
  ]);
  const deaf = run('gateway-deaf');
  expect(heardBy(deaf.after, deaf.eui)).toBeLessThan(0.6 * heardBy(deaf.before, deaf.eui));
});

test('a device can die, weaken, keep joining or chatter', () => {
  const [dead, weak, joining, chatty] = (['node-dead', 'node-weak', 'join-loop', 'duty-cycle'] as const).map(run);
  expect(events(dead.after, 'up', dead.fault.device)).toEqual([]);
  expect(strongestDbm(weak.after, weak.fault.device)).toBeLessThan(strongestDbm(weak.before, weak.fault.device) - 10);
  expect(events(joining.after, 'up', joining.fault.device)).toEqual([]);
  expect(events(joining.after, 'join', joining.fault.device).length).toBeGreaterThan(10);
  expect(events(chatty.after, 'up', chatty.fault.device).length).toBeGreaterThan(5000);
});

test('a jam empties one channel, and a bad backhaul loses frames everywhere', () => {
  const jam = run('channel-jam');
  const onIt = (messages: any[]) => events(messages, 'up').filter(({ txInfo }) => txInfo.frequency === 868_300_000);
  expect(onIt(jam.after).length).toBeLessThan(0.4 * onIt(jam.before).length);
  const { before, after } = run('backhaul-loss');
  expect(events(after, 'up').length / events(before, 'up').length).toBeCloseTo(0.6, 1);
});

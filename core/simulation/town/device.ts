import { DAY_MS, MINUTE_MS } from '../../durations';
import type { Point } from '../../geo/point';
import { snrFloorDb } from '../../radio/signal';
import type { Random } from '../../random';
import { clamp } from '../../statistics';
import { dropDb, type TownFault, type TownFaultKind } from './faults';
import { CHANNELS_MHZ, type TownDevice, type TownLayout } from './layout';
import { deviceEvent, locationOf, uplinkEvent, type Reception, type TownMessage } from './messages';

const FADING_SD_DB = 2;
const DAILY_DRIFT_DB = 1;
const HIGHEST_SNR_DB = 10;
const COLLISION_RATE = 0.02;
const ADR = { frames: 20, marginDb: 10, stepDb: 3, powerStepDb: 2, maxPowerCutDb: 14, backOffAfter: 96, thenEvery: 32 };
/** At SF7. Doubled for each step up, it keeps a device within a duty cycle of 1%. */
const SHORTEST_PERIOD_MS = 10_000;
const CHATTER_PERIOD_MS = 5000;
const TRACKER = { spreadingFactor: 9, radiusM: 700, lapMs: 40 * MINUTE_MS };
const STATUS_EVERY_FRAMES = 12;
const WORN_BATTERY_SHARE = 0.04;

/** One device of the town: its rhythm, counter, battery and adaptive data rate. */
export class SimulatedDevice {
  nextMs: number;
  private counter: number;
  private session = 0;
  private spreadingFactor = 12;
  private powerCutDb = 0;
  private recentSnrsDb: number[] = [];
  private unheard = 0;
  private readonly battery: { percent: number; perDay: number };
  private readonly homeSignalsDbm: number[];

  constructor(
    readonly device: TownDevice,
    private readonly layout: TownLayout,
    private readonly rhythm: { startMs: number; periodMs: number },
    private readonly random: Random,
  ) {
    this.counter = random.integer(5000);
    this.battery = random.chance(WORN_BATTERY_SHARE)
      ? { percent: random.uniform(12, 35), perDay: random.uniform(0.8, 2) }
      : { percent: random.uniform(55, 100), perDay: random.uniform(0.02, 0.08) };
    this.homeSignalsDbm = layout.signalsDbm(device);
    // The town is not new: its data rates have settled.
    const snrsDb = this.homeSignalsDbm.map((dbm, at) => dbm - layout.gateways[at].noiseDbm[0] + 2 * FADING_SD_DB);
    if (device.kind === 'tracker') this.spreadingFactor = TRACKER.spreadingFactor;
    else for (let round = 0; round < 8; round++) this.adapt(Math.max(...snrsDb) - this.powerCutDb);
    this.nextMs = rhythm.startMs + random.uniform(0, this.periodMs());
  }

  /** Sends at `nextMs`, and returns what the network server makes of it, and who heard it. */
  send(faults: TownFault[]): { messages: TownMessage[]; receptions: Reception[] } {
    const { device, random } = this;
    const timeMs = Math.round(this.nextMs);
    const has = (kind: TownFaultKind): boolean =>
      faults.some((fault) => fault.kind === kind && 'device' in fault && fault.device === device.name);
    const isChattering = has('duty-cycle');
    this.nextMs += (isChattering ? CHATTER_PERIOD_MS : this.periodMs()) * random.uniform(0.98, 1.02);
    if (has('node-dead')) return { messages: [], receptions: [] };

    const spreadingFactor = isChattering ? 12 : this.spreadingFactor;
    const channel = random.integer(CHANNELS_MHZ.length);
    const place = this.placeAt(timeMs);
    const receptions = this.receptionsOf(place, channel, spreadingFactor, timeMs, faults);
    const isLostOnTheWay = faults.some((fault) => fault.kind === 'backhaul-loss' && random.chance(fault.lossRate));
    const isDelivered = receptions.length > 0 && !isLostOnTheWay;
    if (has('join-loop')) {
      [this.session, this.counter] = [this.session + 1, 0];
      const join = deviceEvent(device, 'join', timeMs, { devAddr: this.address() });
      return { messages: isDelivered ? [join] : [], receptions };
    }
    const counter = this.counter++;
    const adr = device.kind === 'meter' && !isChattering;
    if (adr) this.followAdr(isDelivered ? receptions : []);
    if (!isDelivered) return { messages: [], receptions };

    const decoded = device.kind === 'tracker' ? locationOf(this.layout.projection.toLatLon(place)) : this.read(timeMs);
    const frame = { address: this.address(), counter, adr, spreadingFactor, receptions, decoded };
    const messages = [uplinkEvent(device, timeMs, { ...frame, mhz: CHANNELS_MHZ[channel] })];
    if (counter % STATUS_EVERY_FRAMES === 0) messages.push(this.status(timeMs, receptions));
    return { messages, receptions };
  }

  /** A device reports its battery in 254 steps. */
  batteryPercentAt(timeMs: number): number {
    const percent = this.battery.percent - (this.battery.perDay * (timeMs - this.rhythm.startMs)) / DAY_MS;
    return Math.round((clamp(Math.round(2.54 * percent), 1, 254) / 2.54) * 100) / 100;
  }

  private periodMs(): number {
    const wishedMs = this.device.kind === 'tracker' ? Math.min(this.rhythm.periodMs, MINUTE_MS) : this.rhythm.periodMs;
    return Math.max(wishedMs, SHORTEST_PERIOD_MS * 2 ** (this.spreadingFactor - 7));
  }

  private address(): string {
    return (this.session % 0x10000).toString(16).padStart(4, '0') + this.device.eui.slice(-4);
  }

  private placeAt(timeMs: number): Point {
    const { x, y, kind } = this.device;
    if (kind !== 'tracker') return this.device;
    const angle = (2 * Math.PI * timeMs) / TRACKER.lapMs;
    return { x: x + TRACKER.radiusM * Math.cos(angle), y: y + TRACKER.radiusM * Math.sin(angle) };
  }

  private receptionsOf(
    place: Point,
    channel: number,
    factor: number,
    timeMs: number,
    faults: TownFault[],
  ): Reception[] {
    const { device, layout, random } = this;
    const meansDbm = place === device ? this.homeSignalsDbm : layout.signalsDbm({ ...device, ...place });
    const driftDb = DAILY_DRIFT_DB * Math.sin((2 * Math.PI * timeMs) / DAY_MS);
    const jam = faults.find((fault) => fault.kind === 'channel-jam' && fault.mhz === CHANNELS_MHZ[channel]);
    const noiseRiseDb = jam?.kind === 'channel-jam' ? jam.noiseRiseDb : 0;
    const sender = { x: place.x, y: place.y, name: device.name };
    const receptions = layout.gateways.flatMap((gateway, at): Reception | [] => {
      const noiseDbm = gateway.noiseDbm[channel] + noiseRiseDb;
      const levelDbm = meansDbm[at] + device.channelOffsetsDb[at][channel] + driftDb - this.powerCutDb;
      const signalDbm = random.normal(levelDbm, FADING_SD_DB) - dropDb(faults, sender, gateway.name);
      if (signalDbm - noiseDbm < snrFloorDb(factor) || random.chance(COLLISION_RATE)) return [];
      // A gateway measures signal and noise together, and its SNR stops rising.
      const rssiDbm = Math.round(10 * Math.log10(10 ** (signalDbm / 10) + 10 ** (noiseDbm / 10)));
      const snrDb = Math.round(4 * Math.min(signalDbm - noiseDbm, random.normal(HIGHEST_SNR_DB, 0.7))) / 4;
      return { gateway, rssiDbm, snrDb };
    });
    return receptions.sort((a, b) => b.snrDb - a.snrDb);
  }

  private followAdr([best]: Reception[]): void {
    this.unheard = best ? 0 : this.unheard + 1;
    if (this.unheard >= ADR.backOffAfter && this.unheard % ADR.thenEvery === 0) {
      if (this.powerCutDb > 0) this.powerCutDb = 0;
      else this.spreadingFactor = Math.min(12, this.spreadingFactor + 1);
    }
    if (!best || this.recentSnrsDb.push(best.snrDb) < ADR.frames) return;
    this.adapt(Math.max(...this.recentSnrsDb));
    this.recentSnrsDb = [];
  }

  /** As a server does: spare margin buys a faster rate and then less power; a lack of it only brings power back. */
  private adapt(bestSnrDb: number): void {
    const spareDb = Math.min(bestSnrDb, HIGHEST_SNR_DB) - snrFloorDb(this.spreadingFactor) - ADR.marginDb;
    const steps = Math.trunc(spareDb / ADR.stepDb);
    const rateSteps = clamp(steps, 0, this.spreadingFactor - 7);
    this.spreadingFactor -= rateSteps;
    const cutDb = this.powerCutDb + (steps - rateSteps) * ADR.powerStepDb;
    this.powerCutDb = clamp(cutDb, 0, ADR.maxPowerCutDb);
  }

  private read(timeMs: number): object {
    const celsius = 12 + this.device.housingDb / 2 + 4 * Math.sin((2 * Math.PI * timeMs) / DAY_MS);
    return { temperature: Math.round(10 * celsius) / 10 };
  }

  private status(timeMs: number, [best]: Reception[]): TownMessage {
    const fields = { margin: Math.round(best.snrDb), batteryLevel: this.batteryPercentAt(timeMs) };
    return deviceEvent(this.device, 'status', timeMs, fields);
  }
}

import { PointMeasurement, type StopRule } from '@remora/core/survey/walk/point-measurement';
import { RadiuinoBase } from '@remora/agent/sources/radiuino/base';
import { outputLevels, type PolledNode, type RadiuinoConfig } from '@remora/agent/sources/radiuino/config';

export interface ProbeOptions {
  radiuino: RadiuinoConfig;
  address: number;
  outputs: PolledNode['outputs'];
  /** The base is carried and the node stands in for the station, so the two directions change places. */
  carriesBase: boolean;
}

/** A Radiuino base and the node that it polls. */
export class Probe {
  private constructor(
    private base: RadiuinoBase,
    private readonly options: ProbeOptions,
  ) {}

  static async open(options: ProbeOptions): Promise<Probe> {
    return new Probe(await RadiuinoBase.open(options.radiuino), options);
  }

  /** Polls until the rule says stop. `onPacket` may throw to abandon the point; so does an unplugged base. */
  async measure(rule: StopRule, onPacket: (measurement: PointMeasurement) => void): Promise<PointMeasurement> {
    const { address, outputs, carriesBase } = this.options;
    await this.reopenIfLost();
    const measurement = new PointMeasurement();
    while (!measurement.stopReason(rule)) {
      const reply = await this.base.poll(address, outputLevels({ outputs }));
      measurement.add(reply && carriesBase ? { downDbm: reply.upDbm, upDbm: reply.downDbm } : reply);
      onPacket(measurement);
    }
    return measurement;
  }

  close(): Promise<void> {
    return this.base.close();
  }

  private async reopenIfLost(): Promise<void> {
    try {
      this.base.checkConnected();
    } catch {
      await this.base.close();
      this.base = await RadiuinoBase.open(this.options.radiuino);
    }
  }
}

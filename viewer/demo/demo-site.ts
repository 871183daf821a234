import type { Config } from '@remora/agent/config/schema';
import type { Logger } from '@remora/agent/log';
import type { ViewerAction } from '../server/routes';

export interface SiteContext {
  seed: number;
  /** An empty folder, which is removed at the end. */
  tempDir: string;
  log: Logger;
  /** What is given here is run when the demo stops, the last first. */
  atStop(cleanUp: () => unknown): void;
}

/** A simulated network with the real agent running on it. */
export interface DemoSite {
  config: Config;
  title: string;
  notice: string;
  faults: FaultSwitch[];
}

export interface FaultSwitch {
  label: string;
  /** Starts the fault. Returns what has happened, and the way to end it. */
  start(): { message: string; mend(): void };
}

/** A button for each fault of the site, and one that mends them all. */
export function buttonsOf({ config: { site }, faults }: DemoSite): ViewerAction[] {
  const running = new Map<FaultSwitch, ReturnType<FaultSwitch['start']>>();
  const mend = (fault: FaultSwitch): void => {
    running.get(fault)?.mend();
    running.delete(fault);
  };
  const switches = faults.map((fault): ViewerAction => ({
    label: fault.label,
    site,
    isOn: () => running.has(fault),
    run() {
      const started = running.get(fault) ?? fault.start();
      running.set(fault, started);
      return started.message;
    },
    undo() {
      mend(fault);
      return `${fault.label}: mended.`;
    },
  }));
  const mendAll = (): string => {
    faults.forEach(mend);
    return 'Every fault is mended.';
  };
  return [...switches, { label: 'Mend all', site, run: mendAll }];
}

import type { SimulatedNetwork } from '@remora/core/simulation/network';
import type { Fault } from '@remora/core/simulation/network-faults';
import type { ViewerAction } from '../server/routes';

/** The viewer's buttons, each of which breaks or mends the simulated network. */
export function faultButtons(network: SimulatedNetwork): ViewerAction[] {
  // Strong links, which keep answering after the drop, so that the drop can be seen.
  const strongest = [...network.nodes].sort((a, b) => network.meanPowerDbm(b) - network.meanPowerDbm(a));
  const [faulty, weak] = [strongest[3], strongest[8]];
  const button = (label: string, message: string, faultAt: (startMs: number) => Fault): ViewerAction => ({
    label,
    run() {
      const fault = faultAt(Date.now());
      if (!network.faults.some(({ cause }) => cause === fault.cause)) network.faults.push(fault);
      return message;
    },
  });
  return [
    button('Node fault', `${faulty.id} has dropped 25 dB.`, (startMs) => {
      return { cause: 'node-fault', startMs, node: faulty.id, dropDb: 25 };
    }),
    button('Area fade', 'The north-east has faded by 12 dB.', (startMs) => {
      return { cause: 'area-fade', startMs, centre: { x: 170, y: 170 }, radiusM: 50, dropDb: 12 };
    }),
    button('Weak transmitter', `The uplink of ${weak.id} has dropped 14 dB.`, (startMs) => {
      return { cause: 'weak-node-transmitter', startMs, node: weak.id, dropDb: 14 };
    }),
    button('Interference', 'Another transmitter is on the air in the south-west.', (startMs) => {
      return { cause: 'interference', startMs, centre: { x: 55, y: 55 }, radiusM: 45, lossRate: 0.5 };
    }),
    {
      label: 'Mend all',
      run() {
        network.faults = [];
        return 'Every fault is mended.';
      },
    },
  ];
}

import type { Radio } from '../radio';
import { checkPort } from './check-port';
import { crossCheck, metricKeys, nodeKeys, schema, type PolledNode, type RadiuinoConfig } from './config';
import { RadiuinoSource } from './radiuino-source';

export const radiuino = {
  title: 'Radiuino',
  kind: 'base',
  schema,
  nodeKeys,
  metricKeys,
  crossCheck,
  open: (settings, { station, nodes }) => new RadiuinoSource(station, settings, nodes),
  check: (settings, { nodes, isAgentRunning }) => ({
    subject: 'port',
    // Opening the port would reset the base, and take replies that the agent would count as lost.
    run: () => (isAgentRunning ? [['skip', `The running agent has ${settings.port}.`]] : checkPort(settings, nodes)),
  }),
} satisfies Radio<RadiuinoConfig, PolledNode>;

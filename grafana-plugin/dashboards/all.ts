import { client } from './client';
import { fleet } from './fleet';
import { gateways } from './gateways';
import { node } from './node';
import { overview } from './overview';
import { survey } from './survey';

/** By file name in provisioning/grafana/dashboards. */
export const DASHBOARDS = { overview, gateways, fleet, node, survey, client };

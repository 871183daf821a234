import { client } from './client';
import { node } from './node';
import { overview } from './overview';
import { survey } from './survey';

/** By file name in provisioning/grafana/dashboards. */
export const DASHBOARDS = { overview, node, survey, client };

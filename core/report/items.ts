/** The trapper items that the agent sends. Dashboards filter on the name, Zabbix routes on the key: both are fixed. */
export const ITEMS = {
  report: { key: 'remora.report', name: 'Remora report' },
  hourly: { key: 'remora.report.hourly', name: 'Remora hourly report' },
  status: { key: 'remora.status', name: 'Remora station status' },
  check: { key: 'remora.check', name: 'Remora delivery check' },
  survey: { key: 'remora.survey', name: 'Remora survey' },
} as const;

export function readingItem(metric: string): { key: string; name: string } {
  return { key: `remora.app[${metric}]`, name: `Reading: ${metric}` };
}

/** Nodes and stations share one name space within a site. */
export function deviceHost(site: string, id: string): string {
  return `${site}.${id}`;
}

/** Zabbix grants rights per host, so a client's readings live on a host of their own. */
export function clientHost(site: string, node: string, client: string): string {
  return `${site}.${node}.${client}`;
}

/** Any other host's name comes back as it is. */
export function nodeOfClientHost(host: string): string {
  return /^[^.]+\.([^.]+)\.[^.]+$/.exec(host)?.[1] ?? host;
}

export function surveyHost(site: string): string {
  return `${site}._surveys`;
}

export function siteGroup(site: string): string {
  return `Remora/${site}`;
}

/** The site's nodes without its stations, for drop-down lists. */
export function nodeGroup(site: string): string {
  return `${siteGroup(site)}/nodes`;
}

export function clientGroup(site: string, client: string): string {
  return `Remora clients/${site}/${client}`;
}

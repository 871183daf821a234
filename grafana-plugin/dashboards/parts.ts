// What the dashboards share.
import {
  DashboardCursorSync,
  FieldColorModeId,
  MappingType,
  VariableHide,
  VariableRefresh,
  VariableSort,
  type Dashboard,
  type DashboardLink,
  type FieldConfigSource,
  type Panel,
  type VariableModel,
} from '@grafana/schema';
import { MINUTE_MS } from '@remora/core/durations';
import { ITEMS, readingItem, siteGroup, surveyHost } from '@remora/core/report/items';
import { REPUBLISH_EVERY_MS } from '@remora/core/survey/chunks';
import { UIDS } from './uids';
import {
  annotationQuery,
  budgetQuery,
  HISTORY,
  numberQuery,
  openProblemsQuery,
  problemHistoryQuery,
  variableQuery,
  ZABBIX,
  type HistoryQuery,
  type Hosts,
  type ZabbixQuery,
  type ZabbixVariableQuery,
} from './zabbix-query';

export const SITE_HOSTS: Hosts = { group: siteGroup('${site}'), host: '/.*/' };

export const liveReports = (refId: string): HistoryQuery =>
  budgetQuery(refId, SITE_HOSTS, ITEMS.report.name, 4, { forPresent: true, asTable: true });

export const hourlyReports = (refId: string): HistoryQuery =>
  budgetQuery(refId, SITE_HOSTS, ITEMS.hourly.name, 3, { asTable: true });

/** However old the last one is, it says since when the agent has been away. */
export const stationStatuses = (refId: string, megabytes?: number): HistoryQuery =>
  budgetQuery(refId, SITE_HOSTS, ITEMS.status.name, megabytes ?? 0.5, { lookBack: '30d', forPresent: !megabytes });

/** A little over the time between two copies of a survey. */
const SURVEY_SPAN = `${REPUBLISH_EVERY_MS / MINUTE_MS + 2}m`;

export const storedSurveys = (refId: string): HistoryQuery =>
  budgetQuery(refId, { ...SITE_HOSTS, host: surveyHost('${site}') }, ITEMS.survey.name, 1, { span: SURVEY_SPAN });

/** The latest reports, the stored surveys and the stations' states: what a map of the present needs. */
export const LIVE_QUERIES: HistoryQuery[] = [liveReports('A'), storedSurveys('B'), stationStatuses('C')];

export function at(x: number, y: number, w: number, h: number): Pick<Panel, 'gridPos'> {
  return { gridPos: { x, y, w, h } };
}

export function fromZabbix(...targets: ZabbixQuery[] | HistoryQuery[]): Pick<Panel, 'datasource' | 'targets'> {
  return { datasource: targets[0].datasource ?? undefined, targets };
}

/** Reuses another panel's answer and time range, at no cost to Zabbix. */
export function fromPanel(panelId: number): Pick<Panel, 'datasource' | 'targets'> {
  const datasource = { type: 'datasource', uid: '-- Dashboard --' };
  return { datasource, targets: [{ refId: 'A', datasource, panelId }] };
}

/** Reuses the answer of a panel that reads the live window. */
export function sharingLive(panelId: number): Omit<Panel, 'type'> {
  return { ...fromPanel(panelId), timeFrom: '${live}', hideTimeOverride: true };
}

/** For panels to set and to read. */
export function hiddenVariable(name: string): VariableModel {
  return { type: 'textbox', name, query: '', hide: VariableHide.hideVariable, current: { text: '', value: '' } };
}

/** The nodes that a click on an incident has picked out. */
export const FOCUS_VARIABLE = hiddenVariable('focus');
export const FOCUS = { focus: '${focus}' };

export function networkPanel(view: string, options: object = {}): Panel {
  return { type: 'remora-network-panel', options: { version: 1, view, ...FOCUS, ...options } };
}

/**
 * Starts a link's query string with the dashboard's time range. `__url_time_range` would give the panel's own, which is
 * empty under `timeFrom`, and `include:` lets every other unwanted parameter through.
 */
export const KEEP_TIME = '${__url.params:exclude:var-site,var-node,var-reading,viewPanel,editPanel,refresh}';

export const LINK_TO_NODE: FieldConfigSource = {
  defaults: {
    links: [
      {
        title: 'Node detail',
        url: `/d/${UIDS.node}${KEEP_TIME}&\${site:queryparam}&var-node=\${__data.fields.node}`,
      },
    ],
  },
  overrides: [],
};

/** `regex` picks the part of each name that becomes the value. */
export function listVariable(name: string, label: string, query: ZabbixVariableQuery, regex = ''): VariableModel {
  const refresh = VariableRefresh.onDashboardLoad;
  return { type: 'query', name, label, datasource: ZABBIX, query, regex, refresh, sort: VariableSort.naturalAsc };
}

export const SITE_VARIABLE = listVariable(
  'site',
  'Site',
  variableQuery('group', '/^Remora\\//'),
  '/^Remora\\/([^\\/]+)$/',
);

export const LIVE_VARIABLE: VariableModel = {
  type: 'custom',
  name: 'live',
  label: 'Live window',
  description: 'How far back the live panels read. Each node’s latest report is always read.',
  query: '10m,30m,1h,3h',
  current: { text: '10m', value: '10m' },
};

export function readingVariable({ group, host }: Hosts): VariableModel {
  const prefix = readingItem('').name;
  return {
    ...listVariable('reading', 'Readings', variableQuery('item', group, host, `/^${prefix}/`), `/^${prefix}(.+)$/`),
    // The Zabbix data source would call usermacro.get, which a client's token may not.
    datasource: HISTORY,
    multi: true,
    includeAll: true,
    current: { text: 'All', value: '$__all' },
  };
}

/** A graph of one item of one host: the data source pairs several series by position, and would shift them. */
export function graph(hosts: Hosts, item: string, defaults: FieldConfigSource['defaults']): Omit<Panel, 'id'> {
  const color = { mode: FieldColorModeId.Fixed, fixedColor: 'blue' };
  return {
    type: 'timeseries',
    ...fromZabbix(numberQuery(hosts, item)),
    options: { legend: { showLegend: false } },
    fieldConfig: { defaults: { color, ...defaults }, overrides: [] },
  };
}

export function readingGraphs(hosts: Hosts): Omit<Panel, 'id'> {
  const repeat = { repeat: 'reading', repeatDirection: 'h', maxPerRow: 3 } as const;
  return { ...graph(hosts, readingItem('${reading}').name, {}), title: 'Reading: ${reading}', ...repeat };
}

export function problemList(hosts: Hosts, show: 'problems' | 'history'): Omit<Panel, 'id'> {
  if (show === 'history') return problemHistory(hosts);
  return {
    type: 'alexanderzobnin-zabbix-triggers-panel',
    title: 'Open problems',
    ...fromZabbix(openProblemsQuery(hosts)),
    options: { schemaVersion: 8, layout: 'table', showTags: false, ageField: true, sortProblems: 'priority' },
  };
}

/** Not the Zabbix plugin's list: that shows a resolved problem as open while its trigger fires again. */
function problemHistory(hosts: Hosts): Omit<Panel, 'id'> {
  const colours = { type: MappingType.ValueToText, options: { Open: { color: 'red' }, Resolved: { color: 'green' } } };
  const properties = [
    { id: 'mappings', value: [colours] },
    { id: 'custom.cellOptions', value: { type: 'color-text' } },
  ];
  return {
    type: 'table',
    title: 'Problems in the time range',
    ...fromZabbix(problemHistoryQuery(hosts)),
    fieldConfig: { defaults: {}, overrides: [{ matcher: { id: 'byName', options: 'Status' }, properties }] },
  };
}

/** The time range stays behind: a month suits one link, but not a whole network. */
export const OPERATOR_LINKS: DashboardLink[] = [
  {
    type: 'dashboards',
    title: 'Remora',
    tags: ['remora'],
    includeVars: true,
    keepTime: false,
    asDropdown: false,
    targetBlank: false,
    icon: 'dashboard',
    tooltip: '',
  },
];

/** `problemsOf` is the one host whose problems are marked on the time axes: the data source fetches them without limit. */
export function dashboard(problemsOf: Hosts | undefined, own: Omit<Dashboard, 'schemaVersion'>): Dashboard {
  const problems = { name: 'Problems', enable: true, iconColor: 'red', datasource: ZABBIX };
  return {
    ...own,
    schemaVersion: 41,
    tags: ['remora'],
    timezone: 'browser',
    graphTooltip: DashboardCursorSync.Crosshair,
    annotations: { list: problemsOf ? [{ ...problems, target: annotationQuery(problemsOf) }] : [] },
  };
}

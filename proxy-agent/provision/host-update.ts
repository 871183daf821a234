import type { Config } from '../config/schema';
import { differences, type Fields } from './differences';
import type { Connection } from './host-connection';
import type { GroupIds } from './host-groups';
import { mergeMacros, PSK_MACRO, wantedMacros, type HostMacro, type Role } from './host-macros';
import type { HostSpec } from './host-specs';
import { OWNER_TAG, tagValue, toTags, type Tag } from './tags';
import type { TemplateIds } from './templates';

const ENABLED = 0;
export const DISABLED = 1;
const MANUAL_INVENTORY = 0;

export interface ExistingHost extends Fields {
  hostid: string;
  host: string;
  status: string;
  tags: Tag[];
  macros: HostMacro[];
  groups: { groupid: string }[];
  parentTemplates: { templateid: string }[];
  /** An empty list when the inventory is switched off. */
  inventory: Fields | [];
}

export interface HostContext {
  config: Config;
  connection: Connection;
  groupIds: GroupIds;
  templateIds: TemplateIds;
}

/** The parameters of a `host.update`, and what they change; no details means no update. */
export interface HostUpdate {
  params: Fields;
  details: string[];
}

function ownTags(site: string, { origin, role, node, station, client }: HostSpec): Record<string, string | undefined> {
  return { [OWNER_TAG]: origin, site, role, node, station, client };
}

export function creationParams(context: HostContext, spec: HostSpec): Fields {
  const { config, connection, groupIds, templateIds } = context;
  return {
    host: spec.host,
    groups: spec.groups.map((name) => ({ groupid: groupIds[name] })),
    templates: spec.templates.map((file) => ({ templateid: templateIds[file] })),
    tags: toTags(ownTags(config.site, spec)),
    macros: mergeMacros([], wantedMacros(config, spec.role, spec.station)).macros,
    inventory_mode: MANUAL_INVENTORY,
    inventory: spec.inventory,
    ...connection.fields,
    ...connection.secrets,
  };
}

/** The settings that the config gives to every host of the site, also to those that the agent registered. */
export function siteWideUpdate({ config, connection }: HostContext, host: ExistingHost): HostUpdate {
  const wanted = wantedMacros(config, tagValue(host.tags, 'role') as Role, tagValue(host.tags, 'station'));
  const { macros, changed } = mergeMacros(host.macros, wanted);
  const moved = differences(connection.fields, host);
  const reconnects = moved.length > 0 || changed.includes(PSK_MACRO);
  return {
    params: {
      ...(changed.length > 0 && { macros }),
      ...(reconnects && { ...connection.fields, ...connection.secrets }),
    },
    details: [...moved, ...changed.map((name) => (name === PSK_MACRO ? 'pre-shared key' : `macro ${name}`))],
  };
}

/** Replaces the tags that `own` names, and keeps the operator's. */
export function withTags(tags: Tag[], own: Record<string, string | undefined>): Tag[] {
  return [...tags.filter(({ tag }) => !Object.hasOwn(own, tag)), ...toTags(own)];
}

/** The linked template that holds `battery` in the other unit. The two cannot share a host. */
export function rivalTemplateId(ids: TemplateIds, spec: HostSpec, host: ExistingHost): string | undefined {
  const [volts, percent] = ['battery-volts', 'battery-percent'] as const;
  const rival = spec.templates.includes(volts) ? percent : spec.templates.includes(percent) ? volts : undefined;
  return host.parentTemplates.find(({ templateid }) => rival && templateid === ids[rival])?.templateid;
}

/** Groups, templates, tags and macros that the operator added stay. */
export function fullUpdate(context: HostContext, spec: HostSpec, host: ExistingHost): HostUpdate {
  const { config, groupIds, templateIds } = context;
  const tags = withTags(host.tags, ownTags(config.site, spec));
  const { params, details } = siteWideUpdate(context, { ...host, tags });
  const set = (fields: Fields, ...changes: string[]): void => {
    if (changes.length > 0) Object.assign(params, fields);
    details.push(...changes);
  };

  const retagged = Object.entries(ownTags(config.site, spec)).filter(([tag, to]) => tagValue(host.tags, tag) !== to);
  set({ tags }, ...retagged.map(([tag, to]) => `tag ${tag} "${tagValue(host.tags, tag) ?? ''}" -> "${to ?? ''}"`));

  // Only the config overrules an operator who switched a host off.
  const mayEnable = spec.origin === 'config' || tagValue(host.tags, OWNER_TAG) === 'removed';
  if (mayEnable && Number(host.status) === DISABLED) set({ status: ENABLED }, 'enable');

  const toJoin = spec.groups.filter((name) => !host.groups.some(({ groupid }) => groupid === groupIds[name]));
  const groups = [...host.groups, ...toJoin.map((name) => ({ groupid: groupIds[name] }))];
  set({ groups }, ...toJoin.map((name) => `group ${name}`));

  const rival = rivalTemplateId(templateIds, spec, host);
  const linked = host.parentTemplates.map(({ templateid }) => templateid).filter((id) => id !== rival);
  const missing = spec.templates.filter((file) => !linked.includes(templateIds[file]));
  const templates = [...linked, ...missing.map((file) => templateIds[file])].map((templateid) => ({ templateid }));
  set({ templates }, ...missing.map((file) => `template ${file}`));

  const inventory = Array.isArray(host.inventory) ? undefined : host.inventory;
  const switchOn = inventory ? {} : { inventory_mode: MANUAL_INVENTORY };
  set({ ...switchOn, inventory: spec.inventory }, ...differences(spec.inventory, inventory ?? {}));
  return { params, details };
}

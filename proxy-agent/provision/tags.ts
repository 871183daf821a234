export interface Tag {
  tag: string;
  value: string;
}

/**
 * On every host and service that Remora created. On a host it says why the host exists: `config` names it, the agent
 * `discovered` it, or it was `removed` from the config.
 */
export const OWNER_TAG = 'remora';

export function tagValue(tags: Tag[], name: string): string | undefined {
  return tags.find(({ tag }) => tag === name)?.value;
}

export function toTags(values: Record<string, string | undefined>): Tag[] {
  return Object.entries(values).flatMap(([tag, value]) => (value === undefined ? [] : [{ tag, value }]));
}

/** True for an object that exists and that Remora did not create. */
export function isForeign(object: { tags: Tag[] } | undefined): boolean {
  return object !== undefined && tagValue(object.tags, OWNER_TAG) === undefined;
}

import { createHash } from 'node:crypto';

const MAX_ID_LENGTH = 40;
const MAX_METRIC_LENGTH = 64;

const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');
const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8);

/** An id that is safe in a Zabbix host name and not yet taken: the name if it can be, else with the EUI after it. */
export function uniqueId(name: string, eui: string | undefined, key: string, isTaken: (id: string) => boolean): string {
  const stem = withoutAccents(name)
    .replace(/[^\w-]+/g, '-')
    .replace(/^[_-]+|-+$/g, '');
  const withSuffix = (suffix: string): string =>
    stem === '' ? suffix : `${stem.slice(0, MAX_ID_LENGTH - suffix.length - 1)}-${suffix}`;
  let id = stem !== '' && stem.length <= MAX_ID_LENGTH && !isTaken(stem) ? stem : withSuffix(eui ?? digest(key));
  for (let attempt = 1; isTaken(id); attempt++) id = withSuffix(digest(`${key} ${attempt}`));
  return id;
}

/** A decoded field's path as the name in an item key. Where characters are lost, a digest keeps two fields apart. */
export function metricName(path: string): string {
  if (/^[\w.-]{1,64}$/.test(path)) return path;
  const plain = withoutAccents(path).replaceAll(' ', '_');
  const safe = plain.replace(/[^\w.-]+/g, '_');
  const isFaithful = safe === plain && safe !== '' && safe.length <= MAX_METRIC_LENGTH;
  return isFaithful ? safe : `${safe.slice(0, MAX_METRIC_LENGTH - 9)}_${digest(path)}`;
}

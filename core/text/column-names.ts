export interface ColumnName {
  /** Lower-case letters and digits only, without accents or the unit. */
  key: string;
  /** Lower case; empty when the name gives none. */
  unit: string;
}

const MAX_NAME_CHARACTERS = 500;
const UNIT =
  /^(-?dbm|dbw|db|db[uμ]v(\/m)?|mw|w|asu|raw|%|pct|percent|m|met(er|re|ro)s?|km|cm|mm|ft|feet|(°|deg|degrees|graus|grados|grad)? ?[nsew]?|dd|dms|gms|wgs ?84|utc|0 ?(-|\.\.) ?1(00)?)$/;
const TRAILING_UNIT =
  /(?:[\s_/,.-]+(?:(?:in|em|en)[\s_]+)?(dbw|db|mw|pct|percent|m|km|ft|deg)|(?<=\S)\s*(?:\b(?:in|em|en) )?(dbm|%|°)|(?<=snr)(db))$/;
const UNIT_ALIASES: [RegExp, string][] = [
  [/^(pct|percent|0.*100)$/, '%'],
  [/^met/, 'm'],
  [/^feet$/, 'ft'],
];

const OF_POINT = '(gps|gnss|current|device|node|tracker|probe|pos|position|location|point|geo|decimal)?';
const IN_DEGREES =
  '(in|em|en|deg|degrees|graus|grados|grad|dd|dms|wgs84|dec|decimal|decimais|decimales|dezimal|gps|e[567]|(?<=itude)i)*';
const OF_STATION =
  '(gateway|gw|gtw|station|base|basestation|bs|bts|hotspot|enb|enodeb|gnb|ap|accesspoint|estacao|estacion)';
const ID = '(id|ids|eui|name|addr|address|mac|identity)';
const LAT = '(lat|latitude|latitud|breite|breitengrad|geogr(a(ph|f)ische)?breite)';
const LON = '(lon|lng|long|longitude|longitud|lae?nge|lae?ngengrad|geogr(a(ph|f)ische)?lae?nge)';
const POWER =
  'rssi|rsrp|rscp|rxlev|dbm|signal|sinal|senal|potencia|leistung|pegel|feldstae?rke|power|^(rss|prx|pr|rx|level|nivel|strength|intensidade?|empfang)$|^(rx|received)(level|pwr)$|^nivel(de)?recep';
const NOT_POWER =
  'tx|transmi|sende(?!r)|eirp|noise|ruido|rausch|batt?er|thresh|sensitiv|margin|quali|calidad|snr|ratio|lqi|predict|mapped|expected|error|^(min|max|sd|std|var)|(min|max|sd|std|dev|var|count|bars|offset|unit|type)$';
const UP = 'uplink|^(up|ul)|(up|ul)$|subida';
const DOWN = 'downlink|^(down|dl)|(down|dl)$|descida|bajada';
const PACKETS = '(packets?|pkts?|pacotes|paquetes|pakete|n)?';

/** What a column can mean, as patterns over its key, in English, Portuguese, Spanish and German. */
const ROLES = {
  lat: `^${OF_POINT}${LAT}${IN_DEGREES}$`,
  lon: `^${OF_POINT}${LON}${IN_DEGREES}$`,
  /** Both coordinates in one cell. */
  position:
    '^(wkt|geom|geometry|latlon|latlong|latlng|(gps)?(coordinates|coords|coordenadas|koordinaten|position)|gps)$',
  x: '^((pos|position|coord|coordenada|utm|point)?x|x(pos|coord|koordinate)|(utm)?easting|east|leste|este|rechtswert)$',
  y: '^((pos|position|coord|coordenada|utm|point)?y|y(pos|coord|koordinate)|(utm)?northing|north|norte|hochwert)$',
  signal: `^(?!.*(${NOT_POWER}|${UP}|${DOWN})).*(${POWER})`,
  up: `^(?!.*(${NOT_POWER}))(?=.*(${UP}))(.*(${POWER})|(up|uplink)(mean)?$)`,
  down: `^(?!.*(${NOT_POWER}))(?=.*(${DOWN}))(.*(${POWER})|(down|downlink)(mean)?$)`,
  psr: '^(measured|gemessene)?(psr|pdr|prr|(packet)?(success|delivery|reception)(rate|ratio)|packetsuccess|success|(taxade)?(sucesso|entrega)(depacotes)?|(tasade)?(exito|entrega)(depaquetes)?|(paket)?(erfolgs|empfangs|zustell)(rate|quote))(measured|medid[ao])?$',
  per: '^(per|plr|packet(error|loss)(rate|ratio)?|lossrate|perdadepacotes|taxade(perda|erro)|perdidadepaquetes|tasade(perdida|error)|paket(verlust|fehlerrate)|verlustrate)$',
  sent: `^${PACKETS}(sent|enviados|transmitidos|gesendete?)${PACKETS}$|^tx(packets|count)$`,
  received: `^${PACKETS}(received|recebidos|recibidos|empfangene?)${PACKETS}$|^rx(packets|count)$`,
  lost: `^${PACKETS}(lost|perdidos|verlorene?)${PACKETS}$`,
  snr: '^(rx|lora|mean|avg)?(snr|sinr)$|^lsnr$|^signaltonoise(ratio)?$|^rela(cao|cion)s[ie]nalruido$',
  lqi: '^lqi$',
  /** Path loss, which grows as the signal falls. */
  loss: '^(measured|mean|avg)?(pathloss|pl|attenuation|propagationloss|perdadepercurso|atenua(cao|cion)|(pfad|strecken)?dae?mpfung|pfadverlust)$',
  sf: '^(sf|spread(ing)?(factor)?|datarate|fatordeespalhamento|spreizfaktor)$',
  gateway: `^(serving|lte|nr)?((${OF_STATION}|basisstation|pasarela|cell|celula|celda|zelle|bssid)${ID}?|pci|psc|[en]ci|e?cgi|cid|phys(ical)?cellid)$`,
  stationLat: `^(${OF_STATION}|cell|tower)${LAT}$|^${LAT}${OF_STATION}$`,
  stationLon: `^(${OF_STATION}|cell|tower)${LON}$|^${LON}${OF_STATION}$`,
  technology: '^(networktech|tech|technology|rat|tecnologia|technologie)$',
  device: '^(node|nodeid|nodeaddr|device|deviceid|devid|deveui|devicename|dispositivo|gerae?t)$',
  session: '^(session|sessionid|devaddr)$',
  counter:
    '^((up(link)?)?fcnt(up)?|(up(link)?|frame|packet|pkt|msg)(counter|cnt|seq)|framecount|seq(uence)?(no|nr|num|number)?|counter|contador|z(a|ae)hler)$',
  time: '^(time|timestamp|datetime|when|receivedat|reportedat|measuredat|recvtime|ts|utc|gpstime|firstseen|datahora|fechahora|hora|horario|zeit|uhrzeit|zeitstempel)$',
  date: '^(date|data|fecha|datum)$',
  fix: '^(gps)?(fix|fixtype|fixquality|hasfix|fixvalid)$|^gps(valid|status)$',
  label: '^(name|label|point|pointid|id|nome|ponto|nombre|punto|punkt|bezeichnung|node)$',
  /** Says whether a row is a sample, a validation point or a station. */
  kind: '^(role|kind|type|tipo|typ|set)$',
};

export type ColumnRole = keyof typeof ROLES;

const PATTERNS = Object.fromEntries(Object.entries(ROLES).map(([role, source]) => [role, new RegExp(source)]));

export function isUnit(text: string): boolean {
  return text !== '' && UNIT.test(text.toLowerCase().replace('º', '°').trim());
}

/** `Potência (dBm)` has the key `potencia` and the unit `dbm`. Case, accents, spaces and punctuation do not count. */
export function columnName(header: string): ColumnName {
  let unit = '';
  const take = (found: string): string => {
    unit ||= found.trim();
    return '';
  };
  const key = header
    .slice(0, MAX_NAME_CHARACTERS)
    .replaceAll('º', '°')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[([]([^()[\]]*)[)\]]/g, (whole, inner: string) => (isUnit(inner) ? take(inner) : whole))
    .trim()
    .replace(TRAILING_UNIT, (_, spaced?: string, joined?: string, db?: string) => take(spaced ?? joined ?? db ?? ''))
    .replace(/[^\p{L}\p{N}]/gu, '');
  return { key: key || unit, unit: UNIT_ALIASES.find(([pattern]) => pattern.test(unit))?.[1] ?? unit };
}

const PATH = /^[\w@$-]+(?:[./][\w@$-]+|\[\d+\])+$/;
/** Inside these, a position and a name are the station's. */
const STATION_PARENT = new RegExp(`^((${OF_STATION}|cell|tower)s?(ids|info)?|rxinfo|rxmetadata|servingcell)$`);
const STATION_ROLES: Partial<Record<ColumnRole, (leaf: string) => boolean>> = {
  lat: () => false,
  lon: () => false,
  stationLat: (leaf) => hasRole(leaf, 'lat'),
  stationLon: (leaf) => hasRole(leaf, 'lon'),
  gateway: (leaf) => hasRole(leaf, 'gateway') || hasRole(`gateway ${leaf}`, 'gateway'),
};
/** What a field's own name can tell at any depth. `type`, `name` or `data` could be about anything. */
const LEAF_ROLES = new Set('lat lon signal snr sf loss gateway technology device session counter time fix'.split(' '));
const MAX_REMEMBERED_NAMES = 10_000;
const remembered = new Map<string, Partial<Record<ColumnRole, boolean>>>();

/** The names along a nested field's path, as in `rxInfo.0.location.latitude`. Any other name is its own path. */
function pathOf(header: string): string[] {
  const names = PATH.test(header) ? header.split(/[./[\]]+/).filter((name) => /\D/.test(name)) : [];
  return names.length > 1 && !isUnit(names[names.length - 1]) ? names : [header];
}

export function leafOf(header: string): string {
  return pathOf(header).at(-1) ?? header;
}

/**
 * The indexes of all columns whose names suit the role. More than one means that somebody has to choose.
 * But for the signal, a field at the top of a record comes before nested ones.
 */
export function findColumns(header: readonly string[], role: ColumnRole): number[] {
  const columns = header.flatMap((text, index) => (hasRole(text, role) ? [index] : []));
  const top = role === 'signal' ? [] : columns.filter((column) => pathOf(header[column]).length === 1);
  return top.length > 0 ? top : columns;
}

export function hasRole(header: string, role: ColumnRole): boolean {
  let roles = remembered.get(header);
  if (!roles) {
    if (remembered.size > MAX_REMEMBERED_NAMES) remembered.clear();
    remembered.set(header, (roles = {}));
  }
  return (roles[role] ??= header.length <= MAX_NAME_CHARACTERS && pathHasRole(pathOf(header), role));
}

function pathHasRole(path: string[], role: ColumnRole): boolean {
  const leaf = path[path.length - 1];
  if (path.length === 1) return nameHasRole(leaf, role);
  const parents = path.slice(0, -1).map((name) => columnName(name).key);
  const ofStation = parents.some((parent) => STATION_PARENT.test(parent)) && STATION_ROLES[role];
  if (ofStation) return ofStation(leaf);
  const parent = parents[parents.length - 1];
  if (role === 'x' || role === 'y')
    return /^(geometry|pos|position|location|point|coord\w*)$/.test(parent) && nameHasRole(leaf, role);
  const isOfOther = role === 'signal' && /^(tx|noise|batt|up(link)?$|down(link)?$)/.test(parent);
  return nameHasRole(path.slice(-2).join(' '), role) || (LEAF_ROLES.has(role) && !isOfOther && nameHasRole(leaf, role));
}

function nameHasRole(header: string, role: ColumnRole): boolean {
  const { key, unit } = columnName(header);
  if (PATTERNS[role].test(key)) return true;
  // Whatever is measured in dBm is a power, unless its name gives it a direction or another meaning.
  const isOtherPower = (): boolean => new RegExp(`${NOT_POWER}|${UP}|${DOWN}`).test(key);
  return role === 'signal' && unit.endsWith('dbm') && !isOtherPower();
}

/** The column that a user named, exactly or give or take case, accents, unit and path, or by number from 1. Else -1. */
export function findNamedColumn(header: readonly string[], name: string): number {
  if (header.includes(name)) return header.indexOf(name);
  const { key } = columnName(name);
  const index = key === '' ? -1 : header.findIndex((text) => columnName(text).key === key);
  if (index >= 0) return index;
  const leaves = header.flatMap((text, at) => (key !== '' && columnName(leafOf(text)).key === key ? [at] : []));
  if (!/^[1-9]\d*$/.test(name)) return leaves.length === 1 ? leaves[0] : -1;
  return Number(name) <= header.length ? Number(name) - 1 : -1;
}

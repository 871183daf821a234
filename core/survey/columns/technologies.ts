import { findColumns } from '../../text/column-names';
import { isMissing } from '../../text/numbers';
import { sampleOf, type Source } from './source';

/** Levels compare within a family. */
const FAMILIES = [
  /^(2G|GSM|GPRS|EDGE)$/i,
  /^(3G|UMTS|W-?CDMA|HS[DU]?PA(\+|P)?)$/i,
  /^(4G\+?|LTE([-_ ]?(A|CA|\+))?)$/i,
  /^((5G|NR)[-_ ]?(NR|N?SA)?)$/i,
  /^(CDMA|EV-?DO)$/i,
  /^(NB-?IoT)$/i,
  /^(LTE-?M|Cat-?M1?)$/i,
  /^(Wi-?Fi|WLAN)$/i,
  /^(BT|BLE|Bluetooth)$/i,
  /^LoRa(WAN)?$/i,
  /^Sigfox$/i,
  /^Zigbee$/i,
];

export function familyOf(technology: string): RegExp | undefined {
  return FAMILIES.find((family) => family.test(technology));
}

/** The column that is named for the technology, or that holds the names of technologies. */
export function technologyColumn(source: Source): number | undefined {
  const holdsTechnologies = (column: number): boolean => {
    const cells = sampleOf(source, column).slice(0, 100);
    if (!/^(\d?\p{L})/u.test(cells[0] ?? '')) return false;
    const names = cells.filter((cell) => !isMissing(cell));
    return names.filter(familyOf).length > 0.6 * names.length;
  };
  return findColumns(source.header, 'technology')[0] ?? [...source.header.keys()].find(holdsTechnologies);
}

import type { ReadOptions } from '../read-options';
import type { SurveyPoint } from '../survey';

/** What the columns of a known program's export mean. The user's own options come first. */
export interface Profile {
  options?: ReadOptions;
  /** The columns that together name the station: none when there is only one. Or only its position tells it apart. */
  stationColumns?: number[] | 'position';
  stationPosition?: [lat: number, lon: number];
  /** No value of its signal stands for a lost packet. */
  hasNoLosses?: true;
  /** It names each row's station, so no other column can hide one. */
  namesStations?: true;
  /** The reason why a row is no measurement, if it is not. */
  reject?(cells: string[]): string | undefined;
  addDetails?(point: SurveyPoint, cells: string[]): void;
}

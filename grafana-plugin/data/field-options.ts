import type { PanelOptionsEditorBuilder } from '@grafana/data';

/** Field names chosen by the user. One left empty is found by its name. */
export interface FieldChoice {
  lat?: string;
  lon?: string;
  x?: string;
  y?: string;
  power?: string;
  psr?: string;
  node?: string;
  station?: string;
  /** One station a line: `LAT, LON` or `ID = LAT, LON`; `X, Y` with data in metres. */
  stationPositions?: string;
}

export type ChosenRole = Exclude<keyof FieldChoice, 'stationPositions'>;

export const FIELD_LABELS: Record<ChosenRole, string> = {
  lat: 'Latitude',
  lon: 'Longitude',
  x: 'X (metres)',
  y: 'Y (metres)',
  power: 'Power (dBm)',
  psr: 'PSR',
  node: 'Node name',
  station: 'Station name',
};

/** Adds the editors for `options.fields`. */
export function addFieldOptions<Options extends { fields?: FieldChoice }>(
  builder: PanelOptionsEditorBuilder<Options>,
): void {
  const category = ['Fields'];
  for (const [role, name] of Object.entries(FIELD_LABELS)) {
    const settings = { placeholderText: 'Found by name', isClearable: true };
    builder.addFieldNamePicker({ path: `fields.${role}`, name, category, settings });
  }
  builder.addTextInput({
    path: 'fields.stationPositions',
    name: 'Station positions',
    description: 'For data that does not give them. One a line: latitude, longitude; or x, y with data in metres.',
    category,
    settings: { useTextarea: true, rows: 2, placeholder: 'base = -22.8222, -47.0677' },
  });
}

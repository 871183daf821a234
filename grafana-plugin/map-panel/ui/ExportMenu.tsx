import { dateTimeFormat } from '@grafana/data';
import { Button, Dropdown, Menu, useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { formatPercent } from '@remora/core/render/format';
import { download } from '../../components/download';
import { toGeoJson } from '../export/geojson';
import { toPng } from '../export/png';
import type { MapView } from '../map/map-view';
import type { Drawing } from '../model/drawing';
import type { Transmitter } from '../model/plan';
import { summaryOf } from '../model/summary';

interface Props {
  view: MapView;
  drawing: Drawing;
  transmitters: Transmitter[];
  credit: string | undefined;
  timeZone: string;
  /** When the data on the map is from. */
  timeMs: number | undefined;
}

export function ExportMenu({ view, drawing, transmitters, credit = '', timeZone, timeMs }: Props): ReactElement {
  const theme = useTheme2();
  const { look, scene, result } = drawing;

  const savePng = async (): Promise<void> => {
    const time = timeMs !== undefined && dateTimeFormat(timeMs, { timeZone });
    const title = [look.title, time, scene.site.input.simulated && 'simulated data'].filter(Boolean).join(' · ');
    const planned = result?.planned ? `; ${formatPercent(result.planned.after.fraction)} with the plan` : '';
    const subtitle = Object.values(summaryOf(drawing) ?? {}).join(' ') + planned;
    const png = await toPng(view, look, { title, subtitle, credit }, theme);
    if (png) download(png, look.title, 'png');
  };
  const saveGeoJson = (): void => {
    const text = JSON.stringify(toGeoJson(drawing, transmitters));
    download(new Blob([text], { type: 'application/geo+json' }), look.title, 'geojson');
  };

  const menu = (
    <Menu>
      <Menu.Item label="PNG" description="This view, with its legend" onClick={savePng} />
      <Menu.Item label="GeoJSON" description="Contours, nodes, stations and survey points" onClick={saveGeoJson} />
    </Menu>
  );
  return (
    <Dropdown overlay={menu} placement="bottom-end">
      <Button size="sm" variant="secondary" icon="download-alt" aria-label="Export" title="Export" />
    </Dropdown>
  );
}

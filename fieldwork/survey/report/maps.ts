import type { Content, Tag } from '@remora/core/render/markup';
import { figureOf, sampleMarkers } from '../../map/draw-layer';
import { drawMapFigure } from '../../map/figure/map-figure';
import type { Marker } from '../../map/figure/markers';
import type { LayerName } from '../../map/layer-names';
import { layerOf } from '../../map/layers';
import { describePsr } from '../../map/wording';
import type { Assessment, Suggestion } from './assessment';
import { figure, paragraph, section } from '@remora/core/render/report-html';

const MAP_PX = { width: 560, height: 460 };

/** With `markers`, those stand in place of the samples. */
export function mapOf({ site, map }: Assessment, name: LayerName, markers?: Marker[], suggestion?: Suggestion): Tag {
  const shown = suggestion?.after ?? map;
  const layer = layerOf(name, site, { before: map, after: suggestion?.after ?? null });
  const drawn = figureOf(site, layer, shown, suggestion?.plan);
  // Nodes would hide the samples, so each map has one or the other.
  const all = markers
    ? [...markers, ...drawn.markers]
    : [...sampleMarkers(site, layer), ...drawn.markers.filter(({ kind }) => kind !== 'node')];
  return figure(drawMapFigure({ ...drawn, markers: all }, MAP_PX.width, MAP_PX.height));
}

export function mapSections(assessment: Assessment): Content {
  const { site, map } = assessment;
  const { model, quantity } = site;
  const hasSeveral = model.maps.length > 1;
  return [
    section(
      'power',
      model.quantity === 'power' ? 'Received power' : quantity.name,
      paragraph(
        hasSeveral && 'The map shows the strongest station at each place.',
        'Dots are the measurements, in the same colours. Where the map is hatched, none is near, and it shows only the general trend.',
      ),
      mapOf(assessment, 'power'),
    ),
    map.receivers.some(({ noise }) => noise) &&
      section(
        'margin',
        'Margin',
        paragraph(
          'Received power stops at the noise, and LoRa works far below that. The margin is how far the signal is above the least that can be received.',
        ),
        mapOf(assessment, 'margin'),
      ),
    hasSeveral &&
      section(
        'best-server',
        'Best station',
        paragraph('The station with the strongest signal at each place.'),
        mapOf(assessment, 'best-server'),
      ),
    map.psr !== null &&
      section(
        'psr',
        'Packet success rate',
        paragraph(
          `The packet success rate (PSR) is the share of packets that arrive. Here it is ${describePsr(model.maps[0])}.`,
        ),
        mapOf(assessment, 'psr'),
      ),
    section(
      'uncertainty',
      'Uncertainty',
      paragraph(
        'A new measurement falls within this much of the map about two times in three, and within twice as much 19 times in 20.',
        'More measurements would help most in the dark places.',
      ),
      mapOf(assessment, 'uncertainty'),
    ),
  ];
}

import type { Feature, Pair } from './features';
import { descendants, forEachElement, type XmlElement } from '../../text/xml';

export function kmlFeatures(xml: string): Feature[] {
  const features: Feature[] = [];
  forEachElement(xml, ['placemark'], (placemark) => {
    for (const feature of featuresOf(placemark)) features.push(feature);
  });
  return features;
}

function featuresOf(placemark: XmlElement): Feature[] {
  const inside = descendants(placemark);
  const all = (name: string): XmlElement[] => inside.filter((element) => element.name === name);
  const properties: Record<string, string> = {};
  for (const { name, text } of placemark.children) if (/^(name|description)$/.test(name)) properties[name] = text;
  for (const { text } of all('when')) properties.time = text;
  for (const data of all('simpledata')) properties[data.attributes.name] = data.text;
  for (const data of all('data')) properties[data.attributes.name] = descendants(data, 'value')[0]?.text ?? '';

  const features: Feature[] = [
    ...all('point').map((point) => ({ point: ringsOf(point)[0]?.[0], properties })),
    ...all('polygon').map((polygon) => ({ polygons: [ringsOf(polygon)], properties })),
    ...all('linestring').map((line) => ({ polygons: [ringsOf(line)], isLine: true, properties })),
    ...all('track').flatMap(trackPoints),
  ];
  return features.length > 0 ? features : [{ properties }];
}

function ringsOf(geometry: XmlElement): Pair[][] {
  return descendants(geometry, 'coordinates').map(({ text }) =>
    text
      .trim()
      .split(/(?<![,\s])\s+(?![,\s])/)
      .map((tuple) => pairOf(tuple.split(','))),
  );
}

/** A `gx:Track` keeps times, positions and each field in parallel lists. */
function trackPoints(track: XmlElement): Feature[] {
  const times = descendants(track, 'when');
  const fields = descendants(track, 'simplearraydata');
  return descendants(track, 'coord').map(({ text }, index) => ({
    point: pairOf(text.trim().split(/\s+/)),
    properties: Object.fromEntries([
      ['time', times[index]?.text ?? ''],
      ...fields.map((field) => [field.attributes.name, field.children[index]?.text ?? '']),
    ]),
  }));
}

function pairOf([x, y = '']: string[]): Pair {
  return [x.trim(), y.trim()];
}

import { rgb } from 'd3-color';
import { colourOf, gradientColours, layerScale } from './colour-scale';
import { paint } from './paint';

const brightness = (colour) => ((c) => 0.299 * c.r + 0.587 * c.g + 0.114 * c.b)(rgb(colour));

test('a power scale has round ends around negative values, and ignores NaN', () => {
  expect(layerScale('power', [-103.2, NaN, -61.7])).toMatchObject({ min: -105, max: -60 });
});

test('stronger power is brighter, so the map reads without colour vision', () => {
  const steps = gradientColours(layerScale('power', [-100, -50])).map(brightness);
  expect(steps).toEqual(steps.toSorted((a, b) => a - b));
});

test('a flat or empty map still has a range', () => {
  expect(layerScale('power', [-80, -80 + 1e-9])).toMatchObject({ min: -81, max: -79 });
  expect(layerScale('metric')).toMatchObject({ min: -1, max: 1 });
});

test('change is centred on zero, with a fade in orange', () => {
  const scale = layerScale('change', [-24, 3]);
  expect([scale.min, scale.max]).toEqual([-25, 25]);
  expect(rgb(colourOf(scale, -20)).r).toBeGreaterThan(rgb(colourOf(scale, -20)).b);
});

test('every station has a colour of its own', () => {
  const scale = layerScale('server', [0, 19]);
  expect(new Set(scale.ticks.map((index) => colourOf(scale, index))).size).toBe(20);
});

test('painting clamps to the ends, fades, and leaves NaN clear', () => {
  const scale = layerScale('power', [-100, -50]);
  const pixels = paint([-200, NaN, 0], scale, [1, 1, 0.2]);
  expect([...pixels]).toEqual([...scale.table.slice(0, 3), 255, 0, 0, 0, 0, ...scale.table.slice(-3), 51]);
});

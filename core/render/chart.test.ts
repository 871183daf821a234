import { axisTicks, linearAxis, logAxis } from './axis';
import { drawChart } from './chart';
import { tag, toMarkup } from './markup';

test('strings in markup stay text, in content and in attributes', () => {
  const markup = toMarkup(tag('p', { title: '"><b>', hidden: undefined, x: 1 / 3 }, ['<i>', false], tag('br')));
  expect(markup).toBe('<p title="&quot;&gt;&lt;b&gt;" x="0.33">&lt;i&gt;<br></p>');
});

test('axes have round ticks, and a width even for one value', () => {
  expect(axisTicks(logAxis('d', [8, 240]), 5)).toEqual([10, 20, 50, 100, 200]);
  expect(axisTicks(logAxis('d', [1, 20_000]), 4)).toEqual([1, 10, 100, 1000, 10_000]);
  expect(linearAxis('y', [-80, -80])).toMatchObject({ min: -81, max: -79 });
});

test('a dot lies where the grid lines of its values cross', () => {
  const marks = [{ kind: 'dots', colour: 'data', dots: [{ x: 100, y: -80 }] }];
  const chart = { title: 't', x: logAxis('d', [10, 1000]), y: linearAxis('p', [-100, -60]), marks };
  const markup = toMarkup(drawChart(chart, 400, 300));
  const [, cx, cy] = /<circle cx="([\d.]+)" cy="([\d.]+)"/.exec(markup);
  expect(markup).toMatch(new RegExp(`<line x1="${cx}"[^>]*></line><text[^>]*>100<`));
  expect(markup).toMatch(new RegExp(`y1="${cy}"[^>]*></line><text[^>]*>-80<`));
});

import { join } from 'node:path';
import { waitFor } from '../../e2e/support/wait';
import { parseConfig } from '../config/load';
import { createLogger } from '../log';
import { Directory } from '../sources/discovery/directory';
import { recordingListener } from './listener';
import { RunningSources } from './running-sources';

test('a station that one reload removes and another brings back has its fault recorded again', async () => {
  const port = join(__dirname, 'no-such-port');
  const config = parseConfig({ site: 's', stations: [{ id: 'base', radiuino: { port } }] });
  const faults = [];
  const recorder = { record: ({ reason }) => reason && faults.push(reason) };
  const ignore = () => undefined;
  const listener = recordingListener(recorder, { at: (action) => action(0) }, createLogger('silent'), ignore);
  const sources = new RunningSources(new Directory(config), listener, ignore);
  try {
    for (const count of [1, 2]) {
      await sources.apply(config);
      await waitFor('the fault', () => faults.length === count);
      await sources.apply({ stations: [], nodes: [] });
    }
  } finally {
    await sources.stop();
  }
  expect(faults).toEqual(Array(2).fill(expect.stringMatching(/no such device/)));
});

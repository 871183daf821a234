import { countOf } from '@remora/core/render/format';
import { someOf, type Result } from '../../check-result';
import { asVisitor, causeOf, clientOptions, connect, shownUrl, type BrokerSettings } from './broker';

const SUBSCRIBING_MS = 10_000;

export async function checkBroker(config: BrokerSettings, topics: string[]): Promise<Result[]> {
  const client = await connect(config.url, {
    ...clientOptions(asVisitor(config)),
    reconnectPeriod: 0,
  });
  const url = shownUrl(config);
  let deadline: NodeJS.Timeout | undefined;
  try {
    const results = await new Promise<PromiseSettledResult<unknown>[]>((resolve, reject) => {
      deadline = setTimeout(() => reject(new Error('it does not answer')), SUBSCRIBING_MS);
      client.on('error', reject).on('close', () => reject(new Error('it closed the connection')));
      client.on(
        'connect',
        () => void Promise.allSettled(topics.map((topic) => client.subscribeAsync(topic))).then(resolve),
      );
    });
    const granted = results.filter(({ status }) => status === 'fulfilled').length;
    if (granted > 0) return [['ok', `${url} allows ${granted} of ${countOf(topics.length, 'topic')}.`]];
    return [['fail', `${url} refuses ${someOf(topics)}. Check topics and the user's rights.`]];
  } catch (error) {
    return [['fail', `Cannot listen to ${url}: ${causeOf(error)}. Check url, username, password and tls.`]];
  } finally {
    clearTimeout(deadline);
    client.end(true);
  }
}

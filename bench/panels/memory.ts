import type { CDPSession, Page } from 'playwright-core';

export interface Memory {
  pageMb: number;
  workerMb: number;
  elements: number;
  listeners: number;
}

interface HeapUsage {
  usedSize: number;
  backingStorageSize?: number;
}

const megabytes = ({ usedSize, backingStorageSize = 0 }: HeapUsage): number => (usedSize + backingStorageSize) / 1e6;

/** What is still reachable after a full collection, typed arrays included. The page must be the only one with a worker. */
export async function memoryOf(page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page);
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const pageMb = megabytes(await session.send('Runtime.getHeapUsage'));
  const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
  const workerMb = await workerMegabytes(session);
  await session.detach();
  return { pageMb, workerMb, elements: nodes, listeners: jsEventListeners };
}

async function workerMegabytes(session: CDPSession): Promise<number> {
  const worker = (await session.send('Target.getTargets')).targetInfos.find(({ type }) => type === 'worker');
  if (!worker) return 0;
  const { sessionId } = await session.send('Target.attachToTarget', { targetId: worker.targetId });
  const waiting: ((result: HeapUsage) => void)[] = [];
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    // The worker sends events too, which have no id.
    const { id, result } = JSON.parse(message);
    waiting[id]?.(result);
  });
  const ask = (method: string): Promise<HeapUsage> =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify({ id: waiting.push(resolve) - 1, method });
      session.send('Target.sendMessageToTarget', { sessionId, message }).catch(reject);
    });
  for (let pass = 0; pass < 2; pass++) await ask('HeapProfiler.collectGarbage');
  return megabytes(await ask('Runtime.getHeapUsage'));
}

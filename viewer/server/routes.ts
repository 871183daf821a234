import type { IncomingMessage } from 'node:http';
import { z } from 'zod';
import { UserError } from '@remora/core/user-error';
import type {
  ActionState,
  HistoryRequest,
  HistorySource,
  ItemHistory,
  ValueType,
  ViewerSetup,
} from '../protocol/protocol';

/** A button on the page. What `run` returns is shown beside it. */
export interface ViewerAction {
  label: string;
  run(): unknown;
  /** Offered only while this site is shown. */
  site?: string;
  /** With these two, the button is a switch. */
  isOn?(): boolean;
  undo?(): unknown;
}

type Route = (body: unknown) => unknown;

/** Room for the ids of some 100,000 items. */
const MAX_BODY_BYTES = 8_000_000;

/** The most values in one answer. This many reports are about 60 MB, which a browser still copes with. */
const MAX_VALUES: Record<ValueType, number> = { text: 75_000, number: 500_000 };

const ids = z.array(z.string());
const type = z.enum(['text', 'number']);
const name = z.string().optional();
const limit = z.int().positive().optional();
const range = z.object({ fromMs: z.number(), toMs: z.number() });

function route<Request>(schema: z.ZodType<Request>, answer: (request: Request) => unknown): Route {
  return (body) => {
    const { data, error } = schema.safeParse(body);
    if (error) throw new UserError(`The request is not valid: ${z.prettifyError(error)}`);
    return answer(data);
  };
}

/** Too many values are refused, and never cut short unasked. */
async function history(source: HistorySource, request: HistoryRequest): Promise<ItemHistory[]> {
  const most = MAX_VALUES[request.type];
  const histories = await source.history({ ...request, limit: Math.min(request.limit ?? Infinity, most + 1) });
  if (histories.reduce((count, { times }) => count + times.length, 0) <= most) return histories;
  throw new UserError(`The time range holds more than ${most.toLocaleString('en-US')} values. Choose a shorter one.`);
}

/** All that the page may ask. No route passes a method or a parameter of the page's choosing on to Zabbix. */
export function apiRoutes(source: HistorySource, setup: ViewerSetup, actions: ViewerAction[]): Map<string, Route> {
  const action = z.object({ index: z.int().nonnegative().lt(actions.length), undo: z.boolean().optional() });
  return new Map(
    Object.entries({
      '/api/setup': () => setup,
      '/api/hosts': () => source.hosts(),
      '/api/items': route(z.object({ hostIds: ids, type, name, namePrefix: name }), (it) => source.items(it)),
      '/api/history': route(range.extend({ itemIds: ids, type, limit, useTrends: z.boolean().optional() }), (it) =>
        history(source, it),
      ),
      '/api/problems': route(z.object({ hostIds: ids, range: range.optional() }), (it) => source.problems?.(it) ?? []),
      '/api/actions': (): ActionState[] => actions.map(({ label, site, isOn }) => ({ label, site, isOn: isOn?.() })),
      '/api/action': route(action, async ({ index, undo }) => {
        const result = await (undo ? actions[index].undo?.() : actions[index].run());
        return { message: typeof result === 'string' ? result : '' };
      }),
    }),
  );
}

export async function readJsonBody(request: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of request) {
    bytes += chunk.length;
    if (bytes <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (bytes > MAX_BODY_BYTES) throw new UserError(`The request is larger than ${MAX_BODY_BYTES / 1e6} MB.`);
  try {
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new UserError('The request is not JSON.');
  }
}

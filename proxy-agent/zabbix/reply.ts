import { z } from 'zod';
import { address, type Address } from '../config-fields/fields';
import { TRAPPER_PORT } from '../config/zabbix';
import { TrapperError } from './frame';

/** How many rows Zabbix took; it never says which. A redirect concerns the first row's host, and nothing was taken. */
export interface Reply {
  accepted: number;
  /** `reset` means that this member of a proxy group has lost the server. */
  redirect?: Address | 'reset';
}

const replySchema = z.object({
  response: z.string(),
  info: z.string().optional(),
  redirect: z.object({ address: address(TRAPPER_PORT).optional() }).optional(),
});

export function parseReply(json: string, rowsSent: number): Reply {
  const { response, info = '', redirect } = readFields(json);
  if (redirect) return { accepted: 0, redirect: redirect.address ?? 'reset' };
  if (response !== 'success') throw new TrapperError(`it declined the request: ${info.slice(0, 200) || 'no reason'}`);
  // Only this count can be trusted: rows that Zabbix cannot parse are missing from "failed" and "total".
  const accepted = Number(/^processed:? (\d+)/i.exec(info)?.[1]);
  if (!(accepted <= rowsSent)) throw new TrapperError('its reply has no sensible count of processed values');
  return { accepted };
}

function readFields(json: string): z.output<typeof replySchema> {
  try {
    return replySchema.parse(JSON.parse(json));
  } catch {
    throw new TrapperError('its reply is malformed');
  }
}

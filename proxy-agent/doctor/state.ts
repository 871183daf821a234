import { accessSync, constants, existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Config } from '../config/schema';
import { spoolPath } from '../spool/database';
import { freeBytes } from '../spool/disk-reserve';
import { describeTotals, summarizeSpool } from '../spool/inspect';
import type { Result } from './finding';

const megabytes = (bytes: number): string => `${Math.floor(bytes / 1e6).toLocaleString('en-US')} MB`;

const nearestExisting = (path: string): string => (existsSync(path) ? path : nearestExisting(dirname(path)));

/** Creates nothing: a folder made by root here would shut out the agent's own user. */
export function checkStateDir({ stateDir, spool }: Config): Result[] {
  const folder = nearestExisting(stateDir);
  try {
    accessSync(`${folder}/`, constants.W_OK);
  } catch {
    return [['fail', `${folder} is not a folder that this user can write to. Mend that, or change stateDir.`]];
  }
  const free = freeBytes(folder);
  const wanted = spool.maxSize + spool.historySize;
  const room = `${stateDir} has ${megabytes(free)} free`;
  if (free >= wanted) return [['ok', `${room}.`]];
  return [
    ['warn', `${room}, and may need ${megabytes(wanted)}. Lower spool.maxSize or spool.historySize, or make room.`],
  ];
}

export function checkSpool({ stateDir }: Config, isAgentRunning: boolean): Result[] {
  if (!existsSync(spoolPath(stateDir))) return [['skip', 'No agent has run here yet.']];
  const summary = summarizeSpool(stateDir);
  const facts = `The agent is ${isAgentRunning ? 'running' : 'not running'}; ${describeTotals(summary)}.`;
  return [summary.refused.length > 0 ? ['warn', `${facts} "remora spool list" says why.`] : ['ok', facts]];
}

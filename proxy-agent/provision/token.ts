import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText } from '@remora/core/text/decode';
import { UserError } from '@remora/core/user-error';
import { fingerprint, OWNER_MARK, UNMADE_ID, type Run } from './run';

const FILE_VERSION = 1;
const TOKEN_NAME = 'Remora';
const ENABLED = '0';
const DISABLED = '1';

interface ExistingToken {
  tokenid: string;
  description: string;
  status: string;
}

/** `text` is the bare token, which a config can read with `${file:…}`. */
export interface TokenFile {
  path: string;
  format: 'json' | 'text';
}

export function tokenPath(stateDir: string, client: string): string {
  return join(stateDir, 'clients', `${client}.token.json`);
}

/** A file that is missing or damaged costs only a new token. */
export function readToken({ path, format }: TokenFile): string | undefined {
  let saved: { v?: number; token?: unknown } | null;
  try {
    const text = decodeText(readFileSync(path));
    saved = format === 'json' ? JSON.parse(text) : { token: text.trim() };
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  if ((saved?.v ?? 0) > FILE_VERSION) throw new UserError(`${path} comes from a newer Remora. Upgrade this one.`);
  return typeof saved?.token === 'string' ? saved.token : undefined;
}

function writeToken({ path, format }: TokenFile, token: string): void {
  const draft = `${path}.new`;
  rmSync(draft, { force: true });
  writeFileSync(draft, `${format === 'json' ? JSON.stringify({ v: FILE_VERSION, token }) : token}\n`, {
    mode: 0o600,
    flag: 'wx',
  });
  renameSync(draft, path);
}

async function findToken(run: Run, userid: string): Promise<ExistingToken | undefined> {
  if (userid === UNMADE_ID) return undefined;
  const query = { output: ['tokenid', 'description', 'status'], userids: [userid], filter: { name: TOKEN_NAME } };
  return (await run.api.call<ExistingToken[]>('token.get', query))[0];
}

const describe = (token: string): string => `${OWNER_MARK}, fingerprint ${fingerprint(token)}`;

/**
 * The user's API token. Zabbix shows a token once, so it is kept in a file that only its owner can read. A dry run
 * returns nothing where it would make a new one.
 */
export async function ensureToken(
  run: Run,
  name: string,
  userid: string,
  file: TokenFile,
): Promise<string | undefined> {
  const { path } = file;
  const existing = await findToken(run, userid);
  const saved = readToken(file);
  if (saved && existing?.description === describe(saved) && existing.status === ENABLED) return saved;

  // The operator names this file, and may have named the wrong one.
  if (file.format === 'text' && saved && existing?.description !== describe(saved))
    throw new UserError(`${path} holds something other than this user's token. Delete it, or name another file.`);

  const details = [`saved in ${path}`];
  return run.apply({ action: existing ? 'update' : 'create', kind: 'API token of', name, details }, async () => {
    // Before the old token is lost: this is the step that fails for lack of rights.
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    const tokenid =
      existing?.tokenid ??
      (await run.api.call<{ tokenids: string[] }>('token.create', { name: TOKEN_NAME, userid })).tokenids[0];
    const [{ token }] = await run.api.call<{ token: string }[]>('token.generate', [tokenid]);
    writeToken(file, token);
    await run.api.call('token.update', { tokenid, description: describe(token), status: ENABLED });
    return token;
  });
}

export async function disableToken(run: Run, name: string, userid: string): Promise<void> {
  const existing = await findToken(run, userid);
  if (existing?.status !== ENABLED) return;
  await run.apply({ action: 'disable', kind: 'API token of', name }, () =>
    run.api.call('token.update', { tokenid: existing.tokenid, status: DISABLED }),
  );
}

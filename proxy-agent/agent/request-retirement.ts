import { UserError } from '@remora/core/user-error';
import { loadStateDir } from '../config/load';
import { withSpool } from '../spool/inspect';
import { readState, writeState } from '../spool/state';
import { SavedState } from './saved-state';

/** Leaves word for the agent, which acts at its next round. It asks for none of them unless all can be retired. */
export function requestRetirement(stateDir: string, ids: string[]): void {
  withSpool(stateDir, 'rw', (database) => {
    const saved = new SavedState({ readState: (prefix) => readState(database, prefix, () => undefined) });
    const discovered = new Set(saved.readDevices().flatMap(({ id, isConfigured }) => (isConfigured ? [] : id)));
    const others = ids.filter((id) => !discovered.has(id));
    if (others.length > 0) {
      throw new UserError(
        `Nothing was retired: the agent has discovered no device or gateway with the id ${others.join(', ')}. ` +
          'To retire one that is in the config, take it out, reload the agent and run "remora provision".',
      );
    }
    database.transaction(() => writeState(database, saved.retirements(ids, 'asked')));
  });
}

export function runRetire(ids: string[], configPath: string): void {
  requestRetirement(loadStateDir(configPath), ids);
  console.log(`The agent will retire ${ids.join(', ')} with its next round of reports.`);
}

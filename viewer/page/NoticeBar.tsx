import { locationService } from '@grafana/runtime';
import { Button, RadioButtonGroup } from '@grafana/ui';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '@remora/core/user-error';
import type { ActionState, ViewerSetup } from '../protocol/protocol';
import { Bar } from './Bar';
import { fetchActions, runAction } from './server';

/** The server's notice, and the buttons that it offers. */
export function NoticeBar({ setup, siteId }: { setup: ViewerSetup; siteId: string | null }): ReactElement | null {
  const { sites = [] } = setup;
  const [outcome, setOutcome] = useState('');
  const [actions, setActions] = useState<ActionState[]>([]);
  const fail = (error: unknown): void => setOutcome(messageOf(error));
  useEffect(() => {
    if (setup.actions.length > 0) fetchActions().then(setActions, fail);
  }, [setup]);
  // The dashboards, too, start on the first site by name.
  const site = sites.find(({ id }) => id === siteId) ?? sites.toSorted((a, b) => a.id.localeCompare(b.id)).at(0);
  const notice = site?.notice ?? setup.notice;
  if (!notice && setup.actions.length === 0) return null;

  async function run(index: number): Promise<void> {
    setOutcome((await runAction(index, actions[index].isOn)).message);
    setActions(await fetchActions());
  }
  function showSite(id: string): void {
    setOutcome('');
    locationService.partial({ 'var-site': id });
  }
  const choices = sites.map(({ id, title }) => ({ value: id, label: title }));
  const message = (
    <>
      {site && <RadioButtonGroup size="sm" options={choices} value={site.id} onChange={showSite} />} {notice}{' '}
      <strong>{outcome}</strong>
    </>
  );
  return (
    <Bar severity="info" message={message}>
      {actions.map(
        ({ label, site: own = site?.id, isOn }, index) =>
          own === site?.id && (
            <Button
              key={index}
              size="sm"
              variant={isOn ? 'destructive' : 'secondary'}
              aria-pressed={isOn}
              onClick={() => run(index).catch(fail)}
            >
              {label}
            </Button>
          ),
      )}
    </Bar>
  );
}

import { Button } from '@grafana/ui';
import { useState, type ReactElement } from 'react';
import { messageOf } from '@remora/core/user-error';
import { Bar } from './Bar';
import { runAction } from './server';

/** The server's notice, and the buttons that it offers. */
export function NoticeBar({ notice, actions }: { notice?: string; actions: string[] }): ReactElement | null {
  const [outcome, setOutcome] = useState('');
  if (!notice && actions.length === 0) return null;

  const run = (index: number): Promise<void> =>
    runAction(index).then(
      ({ message }) => setOutcome(message),
      (error) => setOutcome(messageOf(error)),
    );
  const message = (
    <>
      {notice} <strong>{outcome}</strong>
    </>
  );
  return (
    <Bar severity="info" message={message}>
      {actions.map((label, index) => (
        <Button key={label} size="sm" variant="secondary" onClick={() => run(index)}>
          {label}
        </Button>
      ))}
    </Bar>
  );
}

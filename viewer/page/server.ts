import type { Dashboard } from '@grafana/schema';
import type { ActionState, HistorySource, ViewerSetup } from '../protocol/protocol';

async function ask<T>(route: string, request: object = {}): Promise<T> {
  const response = await fetch(`/api/${route}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
  }).catch(() => {
    throw new Error('The viewer’s server does not answer. Is remora still running?');
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

export const fetchSetup = (): Promise<ViewerSetup<Dashboard>> => ask('setup');

export const fetchActions = (): Promise<ActionState[]> => ask('actions');

export const runAction = (index: number, undo?: boolean): Promise<{ message: string }> =>
  ask('action', { index, undo });

export function serverSource({ hasProblems, isFile, budgetFactor }: ViewerSetup): HistorySource {
  return {
    isFile,
    budgetFactor,
    hosts: () => ask('hosts'),
    items: (request) => ask('items', request),
    history: (request) => ask('history', request),
    problems: hasProblems ? (request) => ask('problems', request) : undefined,
  };
}

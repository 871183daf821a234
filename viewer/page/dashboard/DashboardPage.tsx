import { locationService } from '@grafana/runtime';
import { UrlSyncManager } from '@grafana/scenes';
import type { Dashboard } from '@grafana/schema';
import { useLayoutEffect, useState, type ReactElement } from 'react';
import type { HistorySource } from '../../protocol/protocol';
import { readFrom } from '../zabbix/data-source';
import { DashboardScene } from './DashboardScene';

interface Props {
  dashboard: Dashboard;
  query: URLSearchParams;
  source: HistorySource;
  defaultRefresh?: string;
}

/** Keeps a dashboard and the address in step. It needs a new `key` for another dashboard. */
export function DashboardPage({ dashboard, query, source, defaultRefresh = '' }: Props): ReactElement | null {
  const [scene] = useState(() => new DashboardScene(dashboard, source, defaultRefresh));
  const [address] = useState(() => new UrlSyncManager({ updateUrlOnInit: true }));
  const [isInStep, setInStep] = useState(false);

  // A file that is read in another way is another source.
  useLayoutEffect(() => {
    readFrom(source);
    if (scene.isActive) scene.state.$timeRange?.onRefresh();
  }, [scene, source]);

  useLayoutEffect(() => {
    // A file has neither the site nor the nodes that the address may name.
    if (!source.isFile) address.initSync(scene);
    setInStep(true);
    return () => address.cleanUp(scene);
  }, [scene, address, source.isFile]);
  useLayoutEffect(() => address.handleNewLocation(locationService.getLocation()), [address, query]);

  const [openKey, isEditing] = [query.get('editPanel') ?? query.get('viewPanel'), query.has('editPanel')];
  useLayoutEffect(() => scene.open(openKey, isEditing), [scene, openKey, isEditing]);

  return isInStep ? <scene.Component model={scene} /> : null;
}

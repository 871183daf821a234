import { DataSourcePlugin } from '@grafana/data';
import { HistoryDataSource, type Settings } from './data-source';
import { ConfigEditor, QueryEditor } from './editors';
import type { HistoryQuery } from './query';

export const plugin = new DataSourcePlugin<HistoryDataSource, HistoryQuery, Settings>(HistoryDataSource)
  .setQueryEditor(QueryEditor)
  .setConfigEditor(ConfigEditor);

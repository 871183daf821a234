import { Button } from '@grafana/ui';
import type { ReactElement } from 'react';
import { download } from '../download';

/** The mark at the start makes a spreadsheet read the file as UTF-8. */
export function CsvButton({ name, csv }: { name: string; csv(): string }): ReactElement {
  const save = (): void => download(new Blob(['\ufeff', csv()], { type: 'text/csv' }), name, 'csv');
  return (
    <Button size="sm" variant="secondary" icon="download-alt" onClick={save}>
      CSV
    </Button>
  );
}

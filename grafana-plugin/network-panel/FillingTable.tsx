import { Stack } from '@grafana/ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { csvOf, sortedBy, type Column, type Sorting } from '../components/table/columns';
import { CsvButton } from '../components/table/CsvButton';
import { DataTable } from '../components/table/DataTable';
import { useSize } from '../components/use-size';

interface Props<Row> {
  name: string;
  rows: Row[];
  columns: Column<Row>[];
  /** Stands above the table, beside its export. */
  children: ReactNode;
}

/** A table that takes the rest of the panel. */
export function FillingTable<Row>({ name, rows: given, columns, children }: Props<Row>): ReactElement {
  const { ref, width, height } = useSize();
  const [sorting, setSorting] = useState<Sorting>();
  const rows = sortedBy(given, columns, sorting);
  return (
    <>
      <Stack justifyContent="space-between" alignItems="center">
        <Stack wrap="wrap" alignItems="center" gap={0.5}>
          {children}
        </Stack>
        <CsvButton name={`${name}s`} csv={() => csvOf(rows, columns)} />
      </Stack>
      <div ref={ref} style={{ flex: 1, position: 'relative' }}>
        <div style={{ position: 'absolute' }}>
          <DataTable {...{ name, rows, columns, sorting, width, height }} onSort={setSorting} />
        </div>
      </div>
    </>
  );
}

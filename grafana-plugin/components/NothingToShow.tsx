import { Text } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';

/** Fills a panel with one quiet line. */
export function NothingToShow({
  children,
  isBusy,
}: {
  children: NonNullable<ReactNode>;
  isBusy?: boolean;
}): ReactElement {
  return (
    <div role="status" aria-busy={isBusy} style={{ display: 'grid', placeItems: 'center', height: '100%', padding: 8 }}>
      <Text color="secondary" textAlignment="center">
        {children}
      </Text>
    </div>
  );
}

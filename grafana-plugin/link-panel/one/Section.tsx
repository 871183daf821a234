import { Stack, Text } from '@grafana/ui';
import type { ReactElement, ReactNode } from 'react';

export function Section({
  title,
  remark = '',
  children,
}: {
  title: string;
  remark?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section aria-label={title}>
      <Stack justifyContent="space-between">
        <Text variant="bodySmall" weight="medium">
          {title}
        </Text>
        <Text variant="bodySmall" color="secondary">
          {remark}
        </Text>
      </Stack>
      {children}
    </section>
  );
}

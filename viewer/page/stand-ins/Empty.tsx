import { Box, Text } from '@grafana/ui';
import type { ReactElement } from 'react';

export function Empty({ text = 'No data' }: { text?: string }): ReactElement {
  return (
    <Box display="flex" height="100%" alignItems="center" justifyContent="center">
      <Text color="secondary">{text}</Text>
    </Box>
  );
}

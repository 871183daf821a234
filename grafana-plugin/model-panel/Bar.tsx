import type { ReactElement, ReactNode } from 'react';

export const BAR_PX = 28;

export function Bar({ children }: { children: ReactNode }): ReactElement {
  return (
    <div style={{ display: 'flex', alignItems: 'center', gap: 12, height: BAR_PX, paddingLeft: 8 }}>{children}</div>
  );
}

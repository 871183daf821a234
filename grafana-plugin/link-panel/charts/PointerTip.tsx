import { Portal, VizTooltipContainer } from '@grafana/ui';
import type { ReactElement } from 'react';

/** Lines of text beside a point of the window; the first is the heading. */
export function PointerTip({ x, y, lines }: { x: number; y: number; lines: string[] }): ReactElement {
  return (
    <Portal>
      <VizTooltipContainer position={{ x, y }} offset={{ x: 12, y: 12 }}>
        <div role="tooltip" style={{ maxWidth: 340, fontSize: 12, whiteSpace: 'normal', overflowWrap: 'anywhere' }}>
          {lines.map((line, index) => (
            <div key={index} style={{ fontWeight: index === 0 ? 500 : undefined }}>
              {line}
            </div>
          ))}
        </div>
      </VizTooltipContainer>
    </Portal>
  );
}

import type { ReactElement } from 'react';
import { SYMBOLS, type SymbolName } from './symbols';

/** A marker as it is on the map, for lists and legends. */
export function SymbolIcon({ name }: { name: SymbolName }): ReactElement {
  return (
    <svg
      width={18}
      height={18}
      viewBox="-12 -12 24 24"
      strokeLinecap="round"
      strokeLinejoin="round"
      style={{ flex: 'none' }}
      aria-hidden
    >
      {SYMBOLS[name].map(({ path, fill = 'none', stroke, width }, i) => (
        <path key={i} d={path} fill={fill} stroke={stroke} strokeWidth={width} />
      ))}
    </svg>
  );
}

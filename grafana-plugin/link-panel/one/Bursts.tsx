import { Text, useTheme2 } from '@grafana/ui';
import { useMemo, type ReactElement } from 'react';
import { burstLengths, decodeTrace } from '@remora/core/link/trace';
import { tickLabel } from '@remora/core/render/axis';
import type { Interval } from '@remora/core/report/report';
import { colourOf } from '../colours';
import { whole } from '../../components/format';
import { Section } from './Section';

/** The longest burst that each bar counts. */
const BINS = [
  [1, '1'],
  [2, '2'],
  [4, '3–4'],
  [8, '5–8'],
  [16, '9–16'],
  [64, '17–64'],
  [Infinity, '65+'],
] as const;

const BAR_PX = 44;

/** How many runs of losses there were of each length. */
export function Bursts({ total }: { total: Interval }): ReactElement {
  const theme = useTheme2();
  const lengths = useMemo(() => burstLengths(decodeTrace(total.trace)), [total]);
  const counts = BINS.map(() => 0);
  for (const length of lengths) counts[BINS.findIndex(([longest]) => length <= longest)]++;
  const longest = lengths.reduce((a, b) => Math.max(a, b), 0);
  const remark = [longest > 0 && `longest ${whole(longest)}`, total.traceCut && 'some runs not kept']
    .filter(Boolean)
    .join(', ');

  return (
    <Section title="Loss bursts, by length" remark={remark}>
      {lengths.length === 0 ? (
        <Text color="secondary">
          {total.received === total.sent ? 'No packet was lost.' : 'The reports hold no runs.'}
        </Text>
      ) : (
        <div
          style={{ display: 'flex', alignItems: 'end', gap: 4, fontSize: 11, textAlign: 'center' }}
          data-testid="link-bursts"
        >
          {BINS.map(([, name], bin) => (
            <div key={name} style={{ flex: 1 }} role="img" aria-label={`${counts[bin]} of length ${name}`}>
              {counts[bin] > 0 && tickLabel(counts[bin] < 1e4 ? counts[bin] : Number(counts[bin].toPrecision(2)))}
              <div
                style={{
                  height: Math.ceil((BAR_PX * counts[bin]) / Math.max(...counts)),
                  background: colourOf(theme, 'lost'),
                }}
              />
              <div
                style={{
                  borderTop: `1px solid ${theme.colors.border.medium}`,
                  color: theme.colors.text.secondary,
                  whiteSpace: 'nowrap',
                }}
              >
                {name}
              </div>
            </div>
          ))}
        </div>
      )}
    </Section>
  );
}

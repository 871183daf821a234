import { useStyles2, useTheme2 } from '@grafana/ui';
import type { ReactElement } from 'react';
import { formatPercent } from '@remora/core/render/format';
import type { Report } from '@remora/core/report/report';
import { fixed } from '../../components/format';
import { getStyles } from './Figures';
import { signalDbmOf } from './paths';
import { Section } from './Section';

/** How each gateway hears the node of late. It is also the legend of the charts. */
export function GatewayTable({ report, colours }: { report: Report; colours: Map<string, string> }): ReactElement {
  const { table } = useStyles2(getStyles);
  const { error } = useTheme2().colors;
  return (
    <table className={table} data-testid="link-gateways">
      <thead>
        <tr>
          <th>Gateway</th>
          <th title="The share of the node’s recent frames that it heard">heard</th>
          <th title="Signal">dBm</th>
          <th>SNR</th>
          <th title="Above what the spreading factor needs, dB">margin</th>
        </tr>
      </thead>
      <tbody>
        {[...colours].map(([station, color]) => {
          const path = report.gateways?.find((each) => each.station === station);
          return (
            <tr key={station}>
              <td>
                <span style={{ color }}>●</span> {station}
              </td>
              {path && !path.down ? (
                <>
                  <td>{path.share === undefined ? '–' : formatPercent(path.share)}</td>
                  <td>{fixed(path.signalDbm ?? signalDbmOf(path), 0)}</td>
                  <td>{fixed(path.snrDb, 1)}</td>
                  <td>{fixed(path.marginDb, 1)}</td>
                </>
              ) : (
                <td colSpan={4} style={{ color: path && error.text }}>
                  {path ? 'down' : 'not of late'}
                </td>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** A fixed node has a steady level of its own on each channel. */
export function ChannelLevels({ channelDbm }: { channelDbm: Record<string, number> }): ReactElement | null {
  const { text } = useTheme2().colors;
  const levels = Object.entries(channelDbm).sort(([a], [b]) => Number(a) - Number(b));
  if (levels.length < 2) return null;
  return (
    <Section title="Signal by channel" remark="MHz, dBm">
      <div style={{ display: 'grid', gridTemplateColumns: 'repeat(auto-fill, minmax(34px, 1fr))', fontSize: 11 }}>
        {levels.map(([mhz, dbm]) => (
          <div key={mhz} style={{ textAlign: 'center', whiteSpace: 'nowrap' }}>
            <div style={{ color: text.secondary }}>{mhz}</div>
            {fixed(dbm, 0)}
          </div>
        ))}
      </div>
    </Section>
  );
}

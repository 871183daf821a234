import type { ReactElement } from 'react';
import { Notice } from './Notice';

export function SimulatedNotice(): ReactElement {
  return <Notice severity="info" label="Simulated" details={['These values come from a simulation.']} />;
}

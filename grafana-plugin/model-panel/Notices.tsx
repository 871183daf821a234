import type { ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import { BadValuesNotice } from '../components/BadValuesNotice';
import { Notice } from '../components/Notice';
import { SimulatedNotice } from '../components/SimulatedNotice';
import type { Scene } from '../data/scene';
import type { ModelView } from './model-job';

export function Notices({ scene, view }: { scene: Scene; view: ModelView }): ReactElement {
  const { bad, simulated } = scene.site.input;
  const warnings = [...scene.warnings, ...view.warnings];
  return (
    <>
      {simulated && <SimulatedNotice />}
      {view.outlierCount > 0 && (
        <Notice label={countOf(view.outlierCount, 'outlier')} details={view.outlierNotes} testId="remora-outliers" />
      )}
      {warnings.length > 0 && (
        <Notice label={countOf(warnings.length, 'warning')} details={warnings} testId="remora-warnings" />
      )}
      <BadValuesNotice bad={bad} />
    </>
  );
}

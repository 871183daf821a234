import { Button, RadioButtonGroup, Text } from '@grafana/ui';
import { useEffect, useState, type ReactElement } from 'react';
import { distanceM } from '@remora/core/geo/point';
import type { Goal } from '@remora/core/planning/plan';
import type { MapRequest } from '../compute/request';
import type { Planning } from '../hooks/use-planning';
import type { Drawing } from '../model/drawing';
import { withAdded } from '../model/plan';
import type { PlannedSite } from '../options/options';
import { CandidateFile } from './CandidateFile';
import { NumberField } from './NumberField';

const MAX_SITES = 20;
const KINDS = [
  { label: 'Gateways', value: 'gateway' as const },
  { label: 'Repeaters', value: 'repeater' as const },
];
const GOALS: { label: string; value: Goal; description: string }[] = [
  { label: 'Area', value: 'area', description: 'Cover the most area' },
  { label: 'Nodes', value: 'nodes', description: 'Cover the most nodes' },
  { label: 'Two each', value: 'two-gateways', description: 'Have two gateways hear every node' },
];

interface Props {
  planning: Planning;
  drawing: Drawing;
  answered: MapRequest | undefined;
}

/** Asks the worker where gateways or repeaters would help most, and adds them to the plan. */
export function Suggest({ planning, drawing, answered }: Props): ReactElement {
  const [chosenKind, setKind] = useState<'gateway' | 'repeater'>();
  const [count, setCount] = useState(2);
  const [chosenGoal, setGoal] = useState<Goal>('area');
  const [candidates, setCandidates] = useState<PlannedSite[] | null>(null);
  const [remark, setRemark] = useState<string | null>(null);
  const { plan, suggest } = planning;
  const { plane } = drawing.scene.site;
  const found = suggest && answered?.suggest === suggest ? drawing.result?.suggested : null;
  const hasFailed = suggest !== null && drawing.result === null;
  const kind = chosenKind ?? (drawing.result?.spreadingFactor ? 'gateway' : 'repeater');
  const goals = GOALS.filter(
    ({ value }) => value === 'area' || (value === 'nodes' ? drawing.nodes.length > 0 : kind === 'gateway'),
  );
  const goal = goals.some(({ value }) => value === chosenGoal) ? chosenGoal : 'area';

  useEffect(() => {
    if (hasFailed) planning.setSuggest(null);
  }, [hasFailed, planning]);

  useEffect(() => {
    if (!found || !suggest) return;
    const positions = found.sites.map(
      (point) => candidates?.find((site) => distanceM(plane.toLocal(site), point) === 0) ?? plane.toPosition(point),
    );
    planning.setPlan(withAdded(plan, suggest.kind, positions));
    planning.setSuggest(null);
    setRemark(found.shortfall);
  }, [found, suggest, plan, planning, plane, candidates]);

  const ask = (): void =>
    planning.setSuggest({ kind, count, goal, candidates: candidates?.map((site) => plane.toLocal(site)) });
  return (
    <>
      <RadioButtonGroup size="sm" fullWidth options={KINDS} value={kind} onChange={setKind} />
      <NumberField
        label={`${kind === 'gateway' ? 'Gateways' : 'Repeaters'} to suggest`}
        min={1}
        max={MAX_SITES}
        value={count}
        onChange={(typed) => setCount(Math.round(typed))}
      />
      {goals.length > 1 && <RadioButtonGroup size="sm" fullWidth options={goals} value={goal} onChange={setGoal} />}
      <CandidateFile plane={plane} candidates={candidates} onChange={setCandidates} />
      <Button size="sm" fullWidth icon="bolt" disabled={suggest !== null || drawing.result === null} onClick={ask}>
        {suggest ? 'Searching…' : 'Suggest'}
      </Button>
      {remark && (
        <Text variant="bodySmall" color="secondary">
          {remark}
        </Text>
      )}
    </>
  );
}

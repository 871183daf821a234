import { Button, RadioButtonGroup, Stack, Text } from '@grafana/ui';
import { useEffect, useState, type ReactElement } from 'react';
import { countOf } from '@remora/core/render/format';
import type { MapRequest } from '../compute/request';
import type { Planning } from '../hooks/use-planning';
import type { Drawing } from '../model/drawing';
import { NumberField } from './NumberField';

const MAX_REPEATERS = 20;
const GOALS = [
  { label: 'Area', value: 'area' as const, description: 'Cover the most area' },
  { label: 'Nodes', value: 'nodes' as const, description: 'Cover the most nodes' },
];

interface Props {
  planning: Planning;
  drawing: Drawing;
  answered: MapRequest | undefined;
}

/** Asks the worker where repeaters would help most, and adds them to the plan. */
export function Suggest({ planning, drawing, answered }: Props): ReactElement {
  const [count, setCount] = useState(2);
  const [goal, setGoal] = useState<'area' | 'nodes'>('area');
  const [remark, setRemark] = useState('');
  const { plan, suggest } = planning;
  const found = suggest && answered?.suggest === suggest ? drawing.result?.suggested : null;
  const hasFailed = suggest !== null && drawing.result === null;

  useEffect(() => {
    if (hasFailed) planning.setSuggest(null);
  }, [hasFailed, planning]);

  useEffect(() => {
    if (!found || !suggest) return;
    const positions = found.map((point) => drawing.scene.site.plane.toPosition(point));
    planning.setPlan({ ...plan, repeaters: [...plan.repeaters, ...positions] });
    planning.setSuggest(null);
    const placed = found.length === 0 ? 'Another repeater' : `Placed ${countOf(found.length, 'repeater')}; more`;
    setRemark(found.length < suggest.count ? `${placed} would not help.` : '');
  }, [found, suggest, plan, planning, drawing]);

  return (
    <>
      <NumberField
        label="Repeaters to suggest"
        min={1}
        max={MAX_REPEATERS}
        value={count}
        onChange={(typed) => setCount(Math.round(typed))}
      />
      <Stack justifyContent="space-between" alignItems="center">
        {drawing.nodes.length > 0 ? (
          <RadioButtonGroup size="sm" options={GOALS} value={goal} onChange={setGoal} />
        ) : (
          <span />
        )}
        <Button size="sm" icon="bolt" disabled={suggest !== null} onClick={() => planning.setSuggest({ count, goal })}>
          {suggest ? 'Searching…' : 'Suggest'}
        </Button>
      </Stack>
      {remark && (
        <Text variant="bodySmall" color="secondary">
          {remark}
        </Text>
      )}
    </>
  );
}

import { useState } from 'react';
import type { MapRequest } from '../compute/request';
import { EMPTY_PLAN, type MapOptions, type SavedPlan } from '../options/options';
import { useOverride } from './use-override';

export interface Planning {
  isOpen: boolean;
  setOpen(isOpen: boolean): void;
  plan: SavedPlan;
  setPlan(plan: SavedPlan): void;
  showsBefore: boolean;
  setShowsBefore(showsBefore: boolean): void;
  /** While set, a click on the map drops one. */
  placing: 'repeater' | 'gateway' | null;
  setPlacing(placing: Planning['placing']): void;
  suggest: MapRequest['suggest'];
  setSuggest(suggest: MapRequest['suggest']): void;
}

export function usePlanning(options: MapOptions, savedPlan: SavedPlan | undefined): Planning {
  const [isOpen, setOpen] = useOverride(options.planning);
  const [plan, changePlan] = useOverride(savedPlan ?? EMPTY_PLAN);
  const [showsBefore, setShowsBefore] = useState(false);
  const [placing, setPlacing] = useState<Planning['placing']>(null);
  const [suggest, setSuggest] = useState<MapRequest['suggest']>(null);
  const setPlan = (changed: SavedPlan): void => {
    changePlan(changed);
    setShowsBefore(false);
  };
  return { isOpen, setOpen, plan, setPlan, showsBefore, setShowsBefore, placing, setPlacing, suggest, setSuggest };
}

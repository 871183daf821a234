import { Button, IconButton, Stack, Text } from '@grafana/ui';
import { useRef, useState, type ReactElement } from 'react';
import type { Plane } from '@remora/core/geo/plane';
import { checkFileSize } from '@remora/core/records/limits';
import { countOf } from '@remora/core/render/format';
import { readPositions } from '@remora/core/survey/read-survey';
import { messageOf, UserError } from '@remora/core/user-error';
import type { PlannedSite } from '../options/options';

interface Props {
  plane: Plane;
  candidates: PlannedSite[] | null;
  onChange(candidates: PlannedSite[] | null): void;
}

async function readCandidates(file: File, { origin }: Plane): Promise<{ sites: PlannedSite[]; warnings: string[] }> {
  checkFileSize(file.size, file.name);
  const near = origin ? { x: origin.lon, y: origin.lat } : undefined;
  const { planar, rows, warnings } = await readPositions(new Uint8Array(await file.arrayBuffer()), file.name, { near });
  if (planar !== (origin === null))
    throw new UserError(`${file.name} must be in ${planar ? 'degrees' : 'metres'}, as the map is.`);
  return {
    sites: rows.flatMap(({ position, label, line }) =>
      position ? { ...position, label: label ?? `line ${line}` } : [],
    ),
    warnings,
  };
}

/** Lets the user confine the suggestions to a file of sites, such as roofs. */
export function CandidateFile({ plane, candidates, onChange }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [note, setNote] = useState('');
  const open = async (file: File): Promise<void> => {
    try {
      const { sites, warnings } = await readCandidates(file, plane);
      onChange(sites);
      setNote(warnings.join(' '));
    } catch (error) {
      setNote(messageOf(error));
    }
  };
  return (
    <>
      <Stack justifyContent="space-between" alignItems="center">
        {candidates ? `Among ${countOf(candidates.length, 'candidate site')}` : 'Anywhere'}
        {candidates ? (
          <IconButton name="times" size="sm" aria-label="Suggest anywhere" onClick={() => onChange(null)} />
        ) : (
          <Button size="sm" variant="secondary" fill="text" onClick={() => input.current?.click()}>
            From a file…
          </Button>
        )}
      </Stack>
      <input
        ref={input}
        type="file"
        hidden
        aria-label="File of candidate sites"
        onChange={({ target }) => {
          if (target.files?.[0]) void open(target.files[0]);
          target.value = '';
        }}
      />
      {note && (
        <Text variant="bodySmall" color="warning">
          {note}
        </Text>
      )}
    </>
  );
}

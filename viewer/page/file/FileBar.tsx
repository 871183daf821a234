import { Button, Input, ToolbarButton } from '@grafana/ui';
import { useRef, type ReactElement } from 'react';
import { Bar } from '../Bar';
import type { OpenedFile } from './use-opened-file';

const MAX_CHOICES = 12;

export function OpenFileButton({ onOpen }: { onOpen(file: File): void }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <ToolbarButton
        icon="upload"
        tooltip="Open a survey file, or drop one on the page"
        onClick={() => input.current?.click()}
      >
        Open a survey
      </ToolbarButton>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) onOpen(currentTarget.files[0]);
          // Otherwise choosing the same file again would raise no event.
          currentTarget.value = '';
        }}
      />
    </>
  );
}

/** What came of reading the file, the ways in which an unclear one can be read, and where its station stands. */
export function FileBar({ file: { request, result, change } }: { file: OpenedFile }): ReactElement | null {
  if (!request) return null;
  return (
    <Bar
      severity={result && !result.chunks ? 'warning' : 'info'}
      message={result?.message ?? `Reading ${request.file.name}…`}
    >
      {result?.choices.slice(0, MAX_CHOICES).map(({ label, options }) => (
        <Button key={label} onClick={() => change({ ...request, options: { ...request.options, ...options } })}>
          {label}
        </Button>
      ))}
      <Input
        key={request.station}
        width={30}
        aria-label="Station"
        placeholder="Station: latitude, longitude"
        defaultValue={request.station}
        onKeyDown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
        onBlur={({ currentTarget: { value } }) => value !== request.station && change({ ...request, station: value })}
      />
      <Button variant="secondary" onClick={() => change(undefined)}>
        Close file
      </Button>
    </Bar>
  );
}

import workerSource from 'inline-worker:./read-file.worker';
import { useCallback, useEffect, useState } from 'react';
import type { HistorySource } from '../../protocol/protocol';
import { surveySource } from '../../protocol/survey-source';
import type { FileRequest, FileResult } from './read-file.worker';

export interface OpenedFile {
  request?: FileRequest;
  /** Absent while the file is being read. */
  result?: FileResult;
  source?: HistorySource;
  open(file: File): void;
  /** Reads the file again in another way; undefined closes it. */
  change(request: FileRequest | undefined): void;
}

const WORKER_URL = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));

function useDrop(onDrop: (file: File) => void): void {
  useEffect(() => {
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop' && event.dataTransfer.files.length > 0) onDrop(event.dataTransfer.files[0]);
    };
    const stop = new AbortController();
    window.addEventListener('dragover', handle, stop);
    window.addEventListener('drop', handle, stop);
    return () => stop.abort();
  }, [onDrop]);
}

/** A survey file dropped on the page or chosen from disk. It is read in the browser, and never uploaded. */
export function useOpenedFile(): OpenedFile {
  const [state, setState] = useState<Omit<OpenedFile, 'open' | 'change'>>({});
  const open = useCallback((file: File) => setState({ request: { file, options: {}, station: '' } }), []);
  useDrop(open);

  const { request } = state;
  useEffect(() => {
    if (!request) return undefined;
    const worker = new Worker(WORKER_URL);
    const finish = (result: FileResult): void => {
      worker.terminate();
      setState({ request, result, source: result.chunks && surveySource(result.chunks) });
    };
    worker.onmessage = ({ data }) => finish(data);
    worker.onerror = ({ message }) =>
      finish({ message: `${request.file.name} cannot be read: ${message}`, choices: [] });
    worker.postMessage(request);
    return () => worker.terminate();
  }, [request]);

  return { ...state, open, change: (changed) => setState(changed ? { request: changed, source: state.source } : {}) };
}

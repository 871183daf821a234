// Reads a survey off the main thread: a file may have a million rows.
import { countOf } from '@remora/core/render/format';
import { encodeSurvey } from '@remora/core/survey/chunks';
import { checkFileSize } from '@remora/core/records/limits';
import { AmbiguousFile, type Choice, type ReadOptions } from '@remora/core/survey/read-options';
import { withLostPackets } from '@remora/core/survey/packets/lost-packets';
import { readSurvey } from '@remora/core/survey/read-survey';
import { messageOf, UserError } from '@remora/core/user-error';
import { withStations } from '../../protocol/survey-source';
import { parsePosition, positionFormat } from '@remora/plugin/data/typed-places';

export interface FileRequest {
  file: File;
  options: ReadOptions;
  /** As typed; empty for none. */
  station: string;
}

export interface FileResult {
  /** Absent when the file could not be read. */
  chunks?: string[];
  message: string;
  choices: Choice[];
}

async function read({ file, options, station }: FileRequest): Promise<FileResult> {
  checkFileSize(file.size, file.name);
  const near = parsePosition(station, false) ?? undefined;
  const survey = await readSurvey(new Uint8Array(await file.arrayBuffer()), file.name, { ...options, near });
  const position = parsePosition(station, survey.planar);
  if (station.trim() && !position) throw new UserError(`Give the station as ${positionFormat(survey.planar)}.`);

  const whole = withLostPackets(survey, options);
  const placed = withStations(whole, position ? [position] : []);
  const advice = placed.stations.length === 0 ? ['The station’s position will improve the map.'] : [];
  return {
    chunks: encodeSurvey(placed, { name: file.name, importedMs: Date.now() }),
    message: [`${file.name}: ${countOf(survey.points.length, 'point')}.`, ...whole.warnings, ...advice].join(' '),
    choices: [],
  };
}

self.onmessage = async ({ data }: MessageEvent<FileRequest>) => {
  const result = await read(data).catch((error) => ({
    message: messageOf(error),
    choices: error instanceof AmbiguousFile ? error.choices : [],
  }));
  self.postMessage(result);
};

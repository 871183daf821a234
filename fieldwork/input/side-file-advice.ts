import { UserError } from '@remora/core/user-error';

/** The flags that speak only of the survey, and the change to a file that does the same. */
const IN_PLACE_OF: [flag: string, advice: string][] = [
  ['--swap-coordinates', 'Exchange the two in this file.'],
  ['--columns', 'Give this file a header line that names every column, such as name,lat,lon.'],
  ['--lat-column', 'Name the two lat and lon in this file.'],
  ['--lon-column', 'Name the two lat and lon in this file.'],
  ['--degrees-as', 'Write them in this file as plain degrees.'],
  ['--sheet', 'Save the one that you mean as a file of its own.'],
];

/** Throws the error of a file of nodes, points or corners again, with advice that works for such a file. */
export function withSideFileAdvice(error: unknown): never {
  if (!(error instanceof UserError)) throw error;
  const found = IN_PLACE_OF.find(([flag]) => error.message.includes(flag));
  if (!found) throw error;
  const causeEnd = error.message.lastIndexOf('. ', error.message.indexOf(found[0]));
  throw new UserError(`${error.message.slice(0, causeEnd)}. ${found[1]}`);
}

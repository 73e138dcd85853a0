import { SetupError } from "./setup-error.ts";

/**
 * The layout of all that is stored: the SQLite file, the Redis keys, the changelog and the rows in
 * them. A release raises a store's format before it writes a row of the new layout, so an older
 * copy that checks the store can never rewrite such a row and drop the fields that it does not
 * know.
 */
export const FORMAT = 2;

export function laterFormat(what: string, format: number): SetupError {
  return new SetupError(
    `${what} has format ${format}, and this exdate reads up to ${FORMAT}: upgrade it`,
  );
}

export function refuseLaterFormat(what: string, format: number): void {
  if (format > FORMAT) throw laterFormat(what, format);
}

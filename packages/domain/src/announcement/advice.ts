import type { Reading } from "@exdate/schemas";

/** Contracts may have to be adjusted, but this reading does not say how. Its action is held. */
export function needsPerson({ kind, data }: Reading): boolean {
  return kind === "advised" && (data.reason === "incomplete" || data.reason === "other-method");
}

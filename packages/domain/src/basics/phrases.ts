const MOST_NAMED = 10;

/**
 * "A, B, C". A long list ends in "and 12 more", so that a note about a whole book stays one line.
 */
export function listOf(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).join(", ");
  return names.length > MOST_NAMED ? `${named} and ${names.length - MOST_NAMED} more` : named;
}

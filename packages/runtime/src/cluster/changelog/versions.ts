/**
 * Each Redis server that takes over, and each repair, starts a generation whose versions lie above
 * all earlier ones. So none is ever given out twice, and a commit of the new generation outranks
 * one that the old generation lost.
 */
const VERSIONS_A_GENERATION = 1e10;

/** Format 1 gave each generation 1e12 versions, which is too few generations for failovers. */
export function fromFormat1(generation: number): number {
  return generation * 100;
}

export const FIRST_GENERATION = fromFormat1(1);

export function nextVersion(version: number, generation: number): number {
  return Math.max(version, generation * VERSIONS_A_GENERATION) + 1;
}

export function generationOf(version: number): number {
  return Math.floor(version / VERSIONS_A_GENERATION);
}

/**
 * The layout of the Redis keys and of the changelog. A release refuses a store whose format is
 * later than its own.
 */
export const FORMAT = 1;

/**
 * Each rebuild starts a generation whose versions lie above all earlier ones, so none is ever given
 * out twice.
 */
const VERSIONS_A_GENERATION = 1e12;
export const FIRST_GENERATION = 1;

export function nextVersion(version: number, generation: number): number {
  return Math.max(version, generation * VERSIONS_A_GENERATION) + 1;
}

export function generationOf(version: number): number {
  return Math.floor(version / VERSIONS_A_GENERATION);
}

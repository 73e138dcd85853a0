import type { AdjustedSeries } from "@exdate/schemas";
import { noteOn } from "../chain.ts";

function collide(a: AdjustedSeries, b: AdjustedSeries): boolean {
  return (
    a.kind === "option" &&
    a.after.strike === b.after.strike &&
    a.right === b.right &&
    a.expiry === b.expiry &&
    a.contract === b.contract
  );
}

/** A ratio keeps strikes in their order, so in a sorted chain those that collide are neighbours. */
export function flagCollisions(sorted: readonly AdjustedSeries[]): AdjustedSeries[] {
  return sorted.map((series, index) => {
    const [previous, next] = [sorted[index - 1], sorted[index + 1]];
    const collides = (previous && collide(series, previous)) || (next && collide(series, next));
    return collides ? { ...series, strikeCollision: true } : series;
  });
}

export function collisionNote(flagged: readonly AdjustedSeries[]): string[] {
  return noteOn(
    "Series that share an adjusted strike stay separate, and only their ids tell them apart",
    flagged
      .filter(({ strikeCollision }) => strikeCollision)
      .map(
        ({ contract, expiry, right, after }) => `${contract} ${expiry} ${right} ${after.strike}`,
      ),
  );
}

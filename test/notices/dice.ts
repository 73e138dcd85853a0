export interface Dice {
  between(low: number, high: number): number;
  pick<T>(choices: readonly T[]): T;
  flip(): boolean;
}

/** Choices that one seed replays (Park and Miller's generator). */
export function diceOf(seed: number): Dice {
  let state = ((seed + 1) * 1_000_003) % 2_147_483_647;
  const between = (low: number, high: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return low + (state % (high - low + 1));
  };
  return {
    between,
    pick: <T>(choices: readonly T[]) => choices[between(0, choices.length - 1)] as T,
    flip: () => between(0, 1) === 1,
  };
}

/** Seeds from 0: `usual` of them, or as many as EXDATE_NOTICE_SEEDS says. */
export function seeds(usual: number): number[] {
  return [...Array(Number(process.env.EXDATE_NOTICE_SEEDS ?? usual)).keys()];
}

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The only source of chance in a simulation, so that one seed replays all of it. */
export interface Random {
  chance(probability: number): boolean;
  /** A whole number; both bounds can come up. */
  between(least: number, most: number): number;
  pick<Item>(items: readonly Item[]): Item;
  shuffled<Item>(items: readonly Item[]): Item[];
  /** A wait of up to `longest` milliseconds. Short ones are far more likely. */
  delay(longest: number): number;
  /** A decimal with four places, so that no two days share a price by accident. */
  amount(least: number, most: number): string;
}

/** A counter, scrambled by the finaliser of MurmurHash3. */
export function seeded(seed: number): Random {
  let counter = Math.imul(seed, 0x2c1b3c6d) ^ 0x297a2d39;
  function fraction(): number {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }
  const between = (least: number, most: number): number =>
    least + Math.floor(fraction() * (most - least + 1));
  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    shuffled: (items) =>
      items
        .map((item) => ({ item, rank: fraction() }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ item }) => item),
    delay: (longest) => Math.floor(longest * fraction() ** 4),
    amount: (least, most) => (between(least * 10_000, most * 10_000) / 10_000).toFixed(4),
  };
}

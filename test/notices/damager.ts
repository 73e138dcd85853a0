import { Refusal } from "@exdate/domain";
import type { Announcement } from "@exdate/schemas";
import { expect } from "vitest";
import type { Dice } from "./dice.ts";
import { announced, outcomeOf } from "./reading.ts";

export interface Damage {
  readonly what: string;
  readonly text: string;
}

/** The text with each of its digits changed in turn, then with each of its lines lost. */
export function damagesOf(text: string, dice: Dice): Damage[] {
  const changed = [...text.matchAll(/\d/g)].map(({ 0: digit, index }) => {
    const other = (Number(digit) + dice.between(1, 9)) % 10;
    const what = `${text.slice(Math.max(0, index - 30), index)}[${digit} became ${other}]${text.slice(index + 1, index + 20)}`;
    return { what, text: text.slice(0, index) + other + text.slice(index + 1) };
  });
  const lines = text.split("\n");
  const lost = lines.flatMap((line, index) =>
    line.trim() ? { what: `lost: ${line}`, text: lines.toSpliced(index, 1).join("\n") } : [],
  );
  return [...changed, ...lost];
}

/**
 * Each damaged text must be refused, or get a warning that the whole one did not, or still give the
 * right `fields`.
 */
export async function expectNoSilentMisread(
  text: string,
  damages: readonly Damage[],
  fields: readonly (keyof Announcement)[],
) {
  const whole = await announced(text);
  const pick = (facts: Partial<Announcement>) =>
    Object.fromEntries(fields.map((field) => [field, facts[field]]));
  for (const damage of damages) {
    const outcome = await outcomeOf(damage.text);
    if (outcome instanceof Refusal) continue;
    // Such advice is held for an operator, so it is a stop too.
    if (outcome.kind === "advised" && outcome.data.reason === "other-method") continue;
    if (outcome.kind !== "announced")
      throw new Error(`${damage.what} gave ${JSON.stringify(outcome)}`);
    const isWarned = outcome.data.warnings?.some((warning) => !whole.warnings?.includes(warning));
    if (!isWarned) expect(pick(outcome.data), damage.what).toEqual(pick(whole.facts));
  }
}

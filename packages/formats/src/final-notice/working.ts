import type { WorkingStep } from "@exdate/schemas";
import type { Block, Fact } from "./outline.ts";

/** Each formula in symbols, then with its numbers, then its value before and after rounding. */
export function workingBlock(working: readonly WorkingStep[]): Block {
  const facts = working.map(({ name, formula, numbers, unrounded, rounded }): Fact => {
    const value =
      rounded === undefined || rounded === unrounded
        ? unrounded
        : `${unrounded}, rounded to ${rounded}`;
    return [name, [formula, ...new Set([`= ${numbers}`, `= ${value}`])].join("\n")];
  });
  return { kind: "facts", facts };
}

import { ANNOUNCEMENT_CHECKS, CHECKS, type Doubt, Refusal, type Thresholds } from "@exdate/domain";
import { Amount } from "@exdate/schemas";
import type { CheckFlags } from "../options/checks.ts";
import { warn } from "../terminal/output.ts";
import { flagValue } from "./flag-values.ts";

export function thresholdsOf({ threshold = [] }: CheckFlags): Thresholds {
  const adjustable = CHECKS.filter((check) => check.threshold).map(({ name }) => name);
  const entries = threshold.map((setting) => {
    const [name = "", value = ""] = setting.split("=");
    if (!adjustable.includes(name)) {
      throw new Refusal(
        `--threshold ${setting}: give NAME=VALUE, with one of ${adjustable.join(", ")}`,
      );
    }
    return [name, flagValue(`--threshold ${name}`, value.replace(/%$/, ""), Amount)];
  });
  return Object.fromEntries(entries);
}

export function releasedChecksOf({ release = [] }: CheckFlags): readonly string[] {
  const names = [...CHECKS.map(({ name }) => name), ...ANNOUNCEMENT_CHECKS];
  const unknown = release.find((name) => !names.includes(name));
  if (unknown === undefined) return release;
  throw new Refusal(
    `--release ${unknown}: there is no such check; give one of ${names.join(", ")}`,
  );
}

/**
 * Refuses to go on past a doubt that the user has not released, and warns of each that they have.
 */
export function stopAtDoubts(
  doubts: readonly Pick<Doubt, "check" | "reason" | "remedy">[],
  flags: CheckFlags,
): void {
  const released = releasedChecksOf(flags);
  const open = doubts.filter(({ check }) => !released.includes(check));
  const problems = open.map(({ check, reason, remedy }) => ({
    message: `${reason}. ${remedy}, or add --release ${check} if this is right.`,
  }));
  if (problems.length > 0) throw new Refusal(problems);
  for (const { check, reason } of doubts) warn(`${check} is released: ${reason}`);
}

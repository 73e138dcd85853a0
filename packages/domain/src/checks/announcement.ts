import type { Advice, Announcement } from "@exdate/schemas";
import type { Doubt } from "./checks.ts";

// Why an announcement with sound terms must still wait. An operator may release each of these.

export const ANNOUNCEMENT_CHECKS = ["conditional"] as const;

export function unmetCondition({ notice, condition }: Announcement | Advice): Doubt {
  const named = condition === undefined ? "" : ` (${condition.replace(/\.$/, "")})`;
  return {
    id: `conditional:${notice}:${condition ?? ""}`,
    check: "conditional",
    reason: `${notice} is conditional${named}, and nothing says that the condition is met`,
    remedy: "Send the announcement that confirms it",
    seriesIds: [],
  };
}

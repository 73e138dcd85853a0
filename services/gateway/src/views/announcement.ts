import type { ActionStatus, Announcement } from "@exdate/schemas";
import { ApiProblem } from "../http/problems.ts";

/** The announcement in force, with the condition that its sources still attach to it. */
export function announcementToTell(status: ActionStatus): Announcement {
  const { announcement, sources, notice, state } = status;
  if (state === "withdrawn") throw new ApiProblem("not-found", `${notice} is withdrawn.`);
  const standing = sources.flatMap((source) =>
    source.standing === "current" ? (source.announcement ?? []) : [],
  );
  const { conditional, condition } = standing.find((each) => each.conditional) ?? {};
  const [only, another] = standing;
  const agreed = announcement ?? (another === undefined ? only : undefined);
  if (agreed !== undefined) return { ...agreed, conditional, condition };
  throw new ApiProblem("not-yet", `${notice} has no agreed terms yet. See why it is held.`);
}

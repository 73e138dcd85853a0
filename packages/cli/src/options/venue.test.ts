import { Command } from "commander";
import { afterEach, expect, it, vi } from "vitest";
import { withClockOptions } from "./runtime.ts";
import { withVenueOptions } from "./venue.ts";

const REHEARSAL = ["--rehearse-from", "2021-06-14T16:00:00Z"];

afterEach(() => void vi.unstubAllEnvs());

it.each([
  ["a live service", true, [], "from-environment"],
  ["a replay", false, [], undefined],
  ["a rehearsal", true, REHEARSAL, undefined],
  ["a rehearsal with the flag", true, [...REHEARSAL, "--venue", "from-flag"], "from-flag"],
])("decides whether %s reaches a venue", (_, fromEnvironment, flags, venue) => {
  vi.stubEnv("EXDATE_VENUE", "from-environment");
  const action = vi.fn();
  withClockOptions(withVenueOptions(new Command(), { fromEnvironment }))
    .action(action)
    .parse(flags, { from: "user" });
  expect(action.mock.calls[0][0].venue).toBe(venue);
});

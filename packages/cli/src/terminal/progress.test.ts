import { afterEach, expect, it, vi } from "vitest";
import { progress } from "./progress.ts";

afterEach(() => vi.useRealTimers());

function drawn(isTTY: boolean, afterMs: number) {
  vi.useFakeTimers();
  let text = "";
  const bar = progress({ isTTY, write: (chunk) => (text += chunk) });
  vi.advanceTimersByTime(afterMs);
  bar.show("notices", 500, 2000);
  return text;
}

it("draws a bar for long work on a terminal, and nothing otherwise", () => {
  expect(drawn(true, 1000)).toContain("[######..................] notices: 500 of 2,000");
  expect(drawn(true, 10)).toBe("");
  expect(drawn(false, 1000)).toBe("");
});

import { EVENT_NAMES, nameOf, publish, readEvents } from "@exdate/runtime";
import { onTestFinished, vi } from "vitest";
import { startExdate } from "../support/exdate.ts";
import { event } from "./market.ts";

export const SERVICES = ["workflow", "order-book-purge", "notice-publisher", "gateway"];

/** Generous, so that only a fault runs it out. */
export function eventually(check, extraSeconds = 0) {
  return vi.waitFor(check, { timeout: (240 + extraSeconds) * 1000, interval: 50 });
}

export function until(condition: () => unknown, extraSeconds = 0) {
  return eventually(() => {
    if (!condition()) throw new Error(`never true: ${condition}`);
  }, extraSeconds);
}

/** One copy of `exdate service`, killed when the running test ends. */
export function serviceProcess(name: string, env: Record<string, string>, command?: string[]) {
  const running = startExdate(["service", name], { env: { EXDATE_PORT: "0", ...env }, command });
  onTestFinished(async ({ task }) => {
    running.child.kill("SIGKILL");
    const { stderr } = await running.finished;
    if (task.result?.state === "fail")
      process.stderr.write(`${name} logged:\n${stderr.slice(-3000)}\n`);
  });
  const logged = (message: string) =>
    running.output.stderr
      .split("\n")
      .slice(0, -1)
      .filter((line) => line.includes(`"msg":"${message}"`))
      .map((line) => JSON.parse(line));

  return {
    ...running,
    name,
    logged,
    joined: () =>
      until(() => logged("started").length > 0 && logged("joined the group").length > 0),
    async get(path: string) {
      const response = await fetch(logged("started")[0].monitor + path);
      return { status: response.status, text: await response.text() };
    },
  };
}

/**
 * Follows the topics for the running test, and returns the events of a name so far, repeats
 * included. On a machine so slow that an announcement is read only after its cut-off, it releases
 * the action, as an operator would.
 */
export function watch(bus, names = EVENT_NAMES) {
  const seen = new Map(names.map((name) => [name, []]));
  const stopping = new AbortController();
  const following = (async () => {
    for await (const each of readEvents(bus, names, { followUntil: stopping.signal })) {
      seen.get(nameOf(each)).push(each);
      if (each.data.action?.holds.some(({ code }) => code === "late")) {
        const { isin, actionId } = each.data;
        const release = event("decided", {
          isin,
          actionId,
          kind: "release",
          by: "night-desk",
          reason: "checked",
        });
        await eventually(() => publish(bus, [release]));
      }
    }
  })();
  onTestFinished(() => {
    stopping.abort();
    return following;
  });
  return (name: string) => seen.get(name);
}

/** Each event once. Two with one id must be the same to the byte. */
export function distinct(events) {
  return [...new Map(events.map((each) => [JSON.stringify(each), each])).values()];
}

import { onTestFinished, vi } from "vitest";
import { startExdate } from "../support/exdate.ts";

export const PATIENCE = { timeout: 50_000, interval: 100 };

/** `exdate serve` on a folder, until the running test ends. */
export async function serving(folder: string, { command, env } = {}) {
  const running = startExdate(["serve", "--data", folder, "--port", "0"], { command, env });
  onTestFinished(async () => {
    running.child.kill("SIGKILL");
    await running.finished;
  });
  const [url] = await vi.waitUntil(() => /http\S+/.exec(running.output.stdout), PATIENCE);
  return {
    ...running,
    get: (path: string) => fetch(new URL(path, url)),
    post: (path: string, body) =>
      fetch(new URL(path, url), {
        method: "POST",
        headers: { "content-type": "application/json" },
        body: JSON.stringify(body),
      }),
  };
}

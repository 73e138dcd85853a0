import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./needs.ts";

/**
 * The built command, or with EXDATE_TEST_SOURCE set the sources, which saves a build after each
 * edit.
 */
export const COMMAND = process.env.EXDATE_TEST_SOURCE
  ? [
      "--import",
      join(ROOT, "node_modules/tsx/dist/loader.mjs"),
      join(ROOT, "packages/cli/src/main.ts"),
    ]
  : [join(ROOT, "dist/exdate.js")];

export function startExdate(
  args: string[],
  options: { env?: Record<string, string>; input?: string; command?: string[] } = {},
) {
  const child = spawn(process.execPath, [...(options.command ?? COMMAND), ...args], {
    cwd: ROOT,
    env: { ...process.env, ...options.env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      output[stream] += text;
    });
  }
  child.stdin.end(options.input);
  const finished = new Promise<{ code: number | null; stdout: string; stderr: string }>((resolve) =>
    child.on("close", (code) => resolve({ code, ...output })),
  );
  return { child, output, finished };
}

export function exdate(...args: string[]) {
  return startExdate(args).finished;
}

/** A folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "exdate-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

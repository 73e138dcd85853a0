import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { lacks, ROOT } from "../support/needs.ts";

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
const PYTHON = join(CACHE, "exdate/python/bin/python");

export function lacksPython() {
  return lacks("Python's Kafka client", existsSync(PYTHON), "run .ci/python");
}

/** One of `examples/python`, killed when the running test ends. */
export function startPython(example: string, env, ...args: string[]) {
  const child = spawn(PYTHON, ["-B", "-u", `examples/python/${example}.py`, ...args], {
    cwd: ROOT,
    env: { ...process.env, ...env },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].on("data", (text) => {
      output[stream] += text;
    });
  }
  return { child, output, finished: once(child, "close").then(([code]) => ({ code, ...output })) };
}

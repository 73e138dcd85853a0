import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { readEvents, rehearsalClock, startService } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { listActions, workflow } from "@exdate/workflow";
import { onTestFinished, vi } from "vitest";
import { program } from "../../packages/cli/src/program.ts";
import { scratchFolder } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";

export const ORANGE = "FR0000133308";
export const BY = ["--by", "night-desk", "--reason", "checked"];

export function until(check) {
  return vi.waitFor(check, { timeout: 40_000, interval: 50 });
}

/** The three services on a rehearsal clock, as `exdate serve --rehearse-from` runs them. */
export async function startEngine(runtime, from: string, settings = {}) {
  const clock = await rehearsalClock(runtime.store, Date.parse(from), 1);
  const surroundings = { ...runtime, clock, log: silent };
  const services = [workflow(settings), orderBookPurge(), noticePublisher()];
  const running = await Promise.all(services.map((service) => startService(service, surroundings)));
  const stop = async () => void (await Promise.all(running.map((service) => service.stop())));
  onTestFinished(stop);

  return {
    stop,
    actions: () => listActions(running[0]),
    /** Twice round, since each service's work may be another's input. */
    async settle() {
      for (const service of [...running, ...running]) await service.caughtUp();
    },
    async sent(name) {
      const all = [];
      for await (const { data } of readEvents(runtime.bus, [name])) all.push(data);
      return all;
    },
  };
}

export function dataFolder(options = {}) {
  const data = scratchFolder();
  const runtime = openEmbedded(data, options);
  onTestFinished(() => runtime.close());
  return { data, runtime, bus: runtime.bus };
}

export function fileOf(name: string, content: string | object) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, typeof content === "string" ? content : JSON.stringify(content));
  return path;
}

/** The examples' market folder, with Orange's rows alone. */
export function orangeMarket() {
  const folder = scratchFolder();
  for (const name of readdirSync("examples/market")) {
    const [header, ...rows] = readFileSync(join("examples/market", name), "utf8").split("\n");
    writeFileSync(
      join(folder, name),
      [header, ...rows.filter((row) => row.includes(ORANGE)), ""].join("\n"),
    );
  }
  return folder;
}

/** Runs a command in this process, which saves the start of one for each step. One at a time. */
export async function command(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const spies = ["stdout", "stderr"].map((stream) =>
    vi.spyOn(process[stream], "write").mockImplementation((text, done) => {
      output[stream] += text;
      done?.();
      return true;
    }),
  );
  try {
    await program().parseAsync(args, { from: "user" });
    return { code: process.exitCode ?? 0, ...output };
  } catch (error) {
    if (error.name === "CommanderError") return { code: 2, ...output };
    if (!["Refusal", "SetupError"].includes(error.name)) throw error;
    return { code: 1, stdout: output.stdout, stderr: output.stderr + error.message };
  } finally {
    process.exitCode = undefined;
    for (const spy of spies) spy.mockRestore();
  }
}

export function linesOf({ stdout }) {
  return stdout.split("\n").flatMap((line) => (line ? JSON.parse(line) : []));
}

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { reportTrouble } from "@exdate/gateway";
import { type Host, SetupError } from "@exdate/runtime";
import { folderLock } from "./folder-lock.ts";

/** Where exdate keeps its own files, within an inbox or an outbox. */
export const OWN_FOLDER = ".exdate";

const ROUND_MS = 250;
const RETRY_MS = 1000;
const LONGEST_RETRY_MS = 10_000;
/** A failure that passes by itself needs nobody. */
const FAILURES_BEFORE_ALERT = 3;

export interface Chore {
  readonly name: "inbox" | "outbox";
  readonly folder: string;
  /** Returns one round of the work, which is called again even after it has failed. */
  open(): Promise<() => Promise<void>>;
}

/** Like a store, a folder keeps to one kind of clock, so a rehearsal's files never pass for real. */
export function claimFolder({ clock }: Host, { name, folder }: Chore): void {
  mkdirSync(join(folder, OWN_FOLDER), { recursive: true });
  const path = join(folder, OWN_FOLDER, "clock");
  const claimed = (existsSync(path) && readFileSync(path, "utf8")) || undefined;
  if (claimed === undefined) writeFileSync(path, clock.kind);
  else if (claimed !== clock.kind) {
    throw new SetupError(
      `${folder} has served a ${claimed} engine, so it cannot serve a ${clock.kind} one: give another --${name}`,
    );
  }
}

/** Does the folder's work until it is stopped, and raises an alert for as long as that fails. */
export function tendFolder(host: Host, { name, folder, open }: Chore): { stop(): Promise<void> } {
  const stopping = new AbortController();
  const lock = folderLock(join(folder, OWN_FOLDER, "lock"));
  let round: (() => Promise<void>) | undefined;
  let failures = 0;
  // An alert may be left from before a restart.
  let mayHaveAlert = true;

  async function attempt(): Promise<void> {
    if (!lock.isHeld()) {
      round = undefined;
      return;
    }
    round ??= await open();
    await round();
    if (mayHaveAlert) await reportTrouble(host, name);
    [failures, mayHaveAlert] = [0, false];
  }

  async function fail(error: unknown): Promise<void> {
    const reason = error instanceof Error ? error.message : String(error);
    if (++failures === 1) host.log.warn({ folder, reason }, `the ${name} fails; trying again`);
    if (failures < FAILURES_BEFORE_ALERT) return;
    mayHaveAlert = true;
    const message = `the ${name} cannot do its work, and keeps trying: ${reason}`;
    // The service's own loop reports a store that is down.
    await reportTrouble(host, name, { kind: "folder-failing", message }).catch(() => undefined);
  }

  const running = (async () => {
    const { signal } = stopping;
    while (!signal.aborted) {
      await attempt().catch(fail);
      await sleep(Math.min(ROUND_MS + failures * RETRY_MS, LONGEST_RETRY_MS), undefined, {
        signal,
      }).catch(() => undefined);
    }
  })();
  return {
    async stop() {
      stopping.abort();
      await running;
      lock.release();
    },
  };
}

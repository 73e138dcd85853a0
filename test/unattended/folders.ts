import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openInbox } from "@exdate/gateway";
import { example, openDesk, tableOf } from "../gateway/desk.ts";
import { scratchFolder } from "../support/exdate.ts";

export const NOTICE = example("notices/orange-2021.txt");
export const TOTAL = "FR0000120271";
const SETTLE_MS = 20;

/** These shares' lines of an example table, ending as a whole file does. */
export function fileOf(table: string, ...shares: string[]) {
  const [first, ...others] = shares.map((isin) => tableOf(table, isin).split("\n"));
  return `${[...first, ...others.flatMap((lines) => lines.slice(1))].join("\n")}\n`;
}

/** What a downstream system would see. */
export function visibleIn(folder: string) {
  return readdirSync(folder)
    .filter((name) => !name.startsWith("."))
    .sort();
}

export function contentsOf(folder: string) {
  return Object.fromEntries(
    visibleIn(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}

/** A desk whose inbox does its rounds only when the test says so. */
export async function deskWithInbox(options = {}, deskOptions = {}) {
  const desk = await openDesk(deskOptions);
  const folder = scratchFolder();
  const settings = { folder, settleMs: SETTLE_MS, positionsWaitMs: 3_600_000, ...options };
  let round = await openInbox(desk.host, {}, settings);

  async function rounds() {
    await round();
    await sleep(SETTLE_MS + 5);
    await round();
    await desk.replay.settle();
  }
  function put(files: Record<string, string | Uint8Array>) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
  }
  return {
    ...desk,
    folder,
    rounds,
    put,
    drop(files: Record<string, string | Uint8Array>) {
      put(files);
      return rounds();
    },
    async restart(changes = {}, host = desk.host) {
      round = await openInbox(host, {}, { ...settings, ...changes });
    },
    /** The files under one of the inbox's own folders. */
    filesIn: (place: string) =>
      readdirSync(join(folder, place), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map(({ name }) => name)
        .sort(),
    reasonFor: (name: string) =>
      readFileSync(join(folder, "refused", `${name}.reason.txt`), "utf8"),
    openAlerts: async () => (await desk.api.get("/v1/alerts?open=true")).items,
  };
}

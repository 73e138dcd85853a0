import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { lacks } from "./needs.ts";

const BYTES = 8_000_000;

function mount() {
  const folder = mkdtempSync(join(tmpdir(), "exdate-disk-"));
  const { status } = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${BYTES}`, "tmpfs", folder]);
  function remove() {
    if (status === 0) spawnSync("umount", ["--lazy", folder]);
    rmSync(folder, { recursive: true });
  }
  return { folder, isMounted: status === 0, remove };
}

export function lacksSmallDisk() {
  const { isMounted, remove } = mount();
  remove();
  return lacks("a disk to fill", isMounted, "run them as root on Linux, which can mount one");
}

/** A file system of a few megabytes, for the running test. */
export function smallDisk() {
  const { folder, remove } = mount();
  onTestFinished(remove);
  return folder;
}

/** Returns the file that takes all the room. */
export function fillUp(disk: string) {
  const filler = join(disk, "filler");
  try {
    writeFileSync(filler, Buffer.alloc(2 * BYTES));
  } catch (error) {
    if (error.code !== "ENOSPC") throw error;
  }
  return filler;
}

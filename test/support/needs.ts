import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/**
 * Real notices, published figures and calendars that may not be redistributed. They lie beside the
 * checkout.
 */
export function shared(path = "") {
  return fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
}

/** Whether tests that need `what` must be skipped. Under `.ci/run`, nothing may be. */
export function lacks(what: string, isPresent: boolean, howToGetIt: string) {
  if (isPresent) return false;
  if (process.env.EXDATE_TEST_EVERYTHING) throw new Error(`${what} is missing: ${howToGetIt}`);
  process.stderr.write(`Skipping the tests that need ${what}: ${howToGetIt}\n`);
  return true;
}

export function lacksShared() {
  return lacks(
    "../shared",
    existsSync(shared("notices")),
    "it holds third-party files, which are not distributed",
  );
}

/** A program's full path, if it is on PATH. */
export function which(program: string) {
  return spawnSync("which", [program], { encoding: "utf8" }).stdout?.trim() || undefined;
}

export function lacksProgram(program: string, debianPackage = program) {
  return lacks(
    program,
    which(program) !== undefined,
    `install it (on Debian: apt-get install ${debianPackage})`,
  );
}

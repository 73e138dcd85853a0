import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { lacks } from "./needs.ts";

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
export const RELEASE_FOLDER = join(CACHE, "exdate/release-920748b");

/** For `startExdate`: the command of release 0.1.0, as `.ci/release` built it. */
export const RELEASE = [join(RELEASE_FOLDER, "dist/exdate.js")];

export function lacksRelease() {
  return lacks("release 0.1.0", existsSync(join(RELEASE_FOLDER, "built")), "run .ci/release");
}

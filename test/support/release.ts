import { existsSync } from "node:fs";
import { join } from "node:path";
import { CACHE } from "./cache.ts";
import { lacks } from "./needs.ts";

export const RELEASE_FOLDER = join(CACHE, "release-920748b");

/** For `startExdate`: the command of release 0.1.0, as `.ci/release` built it. */
export const RELEASE = [join(RELEASE_FOLDER, "dist/exdate.js")];

export function lacksRelease() {
  return lacks("release 0.1.0", existsSync(join(RELEASE_FOLDER, "built")), "run .ci/release");
}

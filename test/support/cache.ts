import { homedir } from "node:os";
import { join } from "node:path";

/** Where tests and benchmarks keep what they build or install once. */
export const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "exdate");

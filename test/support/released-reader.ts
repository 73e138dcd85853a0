import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { RELEASE_FOLDER } from "./release.ts";

// Where the release is not built, test/compatibility says so; here its absence only means no check.
const SCHEMAS = join(RELEASE_FOLDER, "dist/schemas.js");
const { EVENTS = {} } = existsSync(SCHEMAS) ? await import(pathToFileURL(SCHEMAS).href) : {};

/** Why a subscriber built on release 0.1.0 would refuse this event, though it says version 1. */
export function refusalsByRelease({ type, data }): string[] {
  const [, name, version] = type.split(".");
  if (version !== "v1" || !(name in EVENTS)) return [];
  const { error } = EVENTS[name].data.safeParse(data);
  return (error?.issues ?? []).map(
    ({ path, message }) =>
      `release 0.1.0 refuses ${type} (${path.join(".")}: ${message}): see schemas/src/versions.ts`,
  );
}

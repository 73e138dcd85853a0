import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { ROOT } from "../support/needs.ts";

/** The jars that `infra/local` has fetched. */
export function kafkaJars() {
  const folder = join(ROOT, "infra/.local");
  const sets = readdirSync(folder).filter((name) => /^jars-\d+$/.test(name));
  return sets.map((name) => join(folder, name, "*")).join(delimiter);
}

export function javaSource(name: string) {
  return join(ROOT, "test/kafka/java", `${name}.java`);
}

export async function runJava(name: string, args: string[], input: string) {
  const options = ["-Xmx128m", "-XX:TieredStopAtLevel=1", "-cp", kafkaJars()];
  const quiet = "-Dorg.slf4j.simpleLogger.defaultLogLevel=error";
  const running = promisify(execFile)("java", [...options, quiet, javaSource(name), ...args]);
  running.child.stdin.end(input);
  await running;
}

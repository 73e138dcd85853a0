import { execFileSync } from "node:child_process";
import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePorts } from "../support/ports.ts";

// Each server is on loopback, and flushes every write to disk before it answers.

export async function startCluster(folder: string) {
  const [kafka, controller, sasl, redis] = await freePorts(4);
  const config = join(folder, "fsync.properties");
  writeFileSync(config, "log.flush.interval.messages=1\n");
  const env = {
    ...process.env,
    EXDATE_LOCAL_DIR: join(folder, "cluster"),
    EXDATE_LOCAL_KAFKA_PORT: `${kafka}`,
    EXDATE_LOCAL_CONTROLLER_PORT: `${controller}`,
    EXDATE_LOCAL_SASL_PORT: `${sasl}`,
    EXDATE_LOCAL_REDIS_PORT: `${redis}`,
    EXDATE_LOCAL_KAFKA_CONFIG: config,
  };
  const local = (verb: string) => execFileSync("infra/local", [verb], { env });
  process.on("exit", () => local("down"));
  local("up");
  return {
    runtime: "cluster",
    brokers: `127.0.0.1:${kafka}`,
    redisUrl: `redis://127.0.0.1:${redis}`,
  };
}

export async function startPostgres(folder: string) {
  const [port] = await freePorts(1);
  const home = join(folder, "postgres");
  const bin = execFileSync("pg_config", ["--bindir"], { encoding: "utf8" }).trim();
  mkdirSync(home);
  // PostgreSQL refuses to run as root.
  const id = (flag: string) => Number(execFileSync("id", [flag, "postgres"]));
  const user = process.getuid() === 0 ? { uid: id("-u"), gid: id("-g") } : {};
  if (process.getuid() === 0) {
    chmodSync(folder, 0o711);
    execFileSync("chown", ["postgres", home]);
  }
  const postgres = (program: string, ...args: string[]) =>
    execFileSync(join(bin, program), ["-D", join(home, "data"), ...args], { ...user, cwd: home });
  postgres("initdb", "--auth=trust", "--username=bench", "--no-sync");
  process.on("exit", () => postgres("pg_ctl", "stop", "--mode=immediate"));
  const settings = `-p ${port} -h 127.0.0.1 -k ${home} -c max_connections=200 -c fsync=on -c synchronous_commit=on`;
  postgres("pg_ctl", "start", "--wait", "--log", join(home, "log"), "-o", settings);
  return { postgresUrl: `postgresql://bench@127.0.0.1:${port}` };
}

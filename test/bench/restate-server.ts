import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { stringify } from "smol-toml";
import { CACHE } from "../support/cache.ts";
import { freePorts } from "../support/ports.ts";

const PLATFORM = `${process.platform}-${process.arch}`;
const VERSIONS = { server: "1.8.1", sdk: "1.17.2", node: "22.23.3" };
const FOLDER = join(CACHE, `restate-${Object.values(VERSIONS).join("-")}`);
const START_LIMIT_MS = 60_000;

export const MODULES = join(FOLDER, "node_modules");

/**
 * The command that runs Node for a trial of Restate. At each start the server asks GitHub for its
 * latest release, which no setting turns off, so the trial gets a network with loopback alone.
 */
export function nodeForRestate() {
  install();
  const offline = [
    "unshare",
    "--map-root-user",
    "--net",
    "sh",
    "-c",
    'ip link set lo up && exec "$@"',
  ];
  return [...offline, "sh", join(MODULES, `node-${PLATFORM}/bin/node`)];
}

/**
 * The server, its SDK and the Node 22 that the SDK needs take 430 MB, so they are no part of the
 * workspace. The packages that hold the programs are named directly, since their wrappers have
 * install scripts, one of which reports the download.
 */
function install() {
  const installed = join(FOLDER, "installed");
  if (!existsSync(installed)) {
    const packages = [
      `@restatedev/restate-server-${PLATFORM}@${VERSIONS.server}`,
      `@restatedev/restate-sdk@${VERSIONS.sdk}`,
      `node-${PLATFORM}@${VERSIONS.node}`,
    ];
    const flags = ["--prefix", FOLDER, "--ignore-scripts", "--no-audit", "--no-fund"];
    console.error(`Installing Restate in ${FOLDER}`);
    execFileSync("npm", ["install", ...flags, ...packages], { stdio: ["ignore", 2, 2] });
    writeFileSync(installed, "");
  }
}

/**
 * A server on loopback with an empty store. It lasts for one trial, so that its compactions and
 * heartbeats take nothing from the other side's turn.
 */
export async function startRestate(folder: string) {
  const [node, admin, ingress] = (await freePorts(3)).map((port) => `127.0.0.1:${port}`);
  const unmeasured = { "rocksdb-disable-statistics": true };
  const config = {
    "base-dir": join(folder, "restate"),
    "listen-mode": "tcp",
    "bind-ip": "127.0.0.1",
    "bind-address": node,
    "advertised-address": `http://${node}`,
    "disable-telemetry": true,
    "disable-prometheus": true,
    "log-filter": "error,octocrab=off",
    "rocksdb-perf-level": "disable",
    // One for each core. The default of 24 is slower on a small machine.
    "default-num-partitions": availableParallelism(),
    admin: { "bind-address": admin, "disable-web-ui": true },
    ingress: { "bind-address": ingress },
    worker: { storage: unmeasured },
    // A step is acknowledged once it is in this log, and the log is flushed at each commit.
    "log-server": { ...unmeasured, "rocksdb-disable-wal-fsync": false },
  };
  const file = join(folder, "restate.toml");
  writeFileSync(file, stringify(config));
  const program = join(MODULES, `@restatedev/restate-server-${PLATFORM}/bin/restate-server`);
  // Restate's own variables would win over the file, so it gets none of ours.
  const server = spawn(program, ["--config-file", file, "--no-logo"], {
    env: {},
    stdio: ["ignore", 2, 2],
  });
  process.on("exit", () => server.kill("SIGKILL"));

  /** Posts to the admin API, again and again while the server is starting. */
  async function ask(path: string, body: object) {
    const headers = { "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify(body) };
    for (const start = Date.now(); ; await sleep(100)) {
      const answer = await fetch(`http://${admin}${path}`, request).catch((error) => error);
      if (answer.ok) return;
      if (server.exitCode !== null || Date.now() - start > START_LIMIT_MS)
        throw new Error(`Restate did not start: ${(await answer.text?.()) ?? answer.cause}`);
    }
  }

  return {
    ingressUrl: `http://${ingress}`,
    register: (uri: string) => ask("/deployments", { uri }),
    async stop() {
      server.kill("SIGKILL");
      await once(server, "exit");
    },
  };
}

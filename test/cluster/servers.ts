import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT, which } from "../support/needs.ts";
import { freePorts } from "../support/ports.ts";

const STORE_PASSWORD = "local-only";

/**
 * Starts the tests' one broker and one Redis. With EXDATE_TEST_SERVERS set to a folder, they are
 * kept for next time.
 */
export default async function startServers({ provide }) {
  if (!["java", "mvn", "redis-server"].every(which)) return;
  const kept = process.env.EXDATE_TEST_SERVERS;
  const folder = kept ?? mkdtempSync(join(tmpdir(), "exdate-servers-"));
  const description = join(folder, "servers.json");
  mkdirSync(folder, { recursive: true });
  if (!existsSync(description)) writeFileSync(description, JSON.stringify(await prepare(folder)));

  const servers = JSON.parse(readFileSync(description, "utf8"));
  const local = (verb: string) =>
    execFileSync(join(ROOT, "infra/local"), [verb], { env: { ...process.env, ...servers.env } });
  const stop = () => {
    if (kept) return;
    local("down");
    rmSync(folder, { recursive: true, force: true });
  };
  try {
    local("up");
  } catch (error) {
    stop();
    throw error;
  }
  provide("servers", servers);
  return stop;
}

async function prepare(folder: string) {
  const [kafka, controller, sasl, tls, redis] = await freePorts(5);
  const [keystore, ca, config] = ["keystore.p12", "ca.pem", "tls.properties"].map((name) =>
    join(folder, name),
  );
  const store = ["-keystore", keystore, "-storepass", STORE_PASSWORD, "-alias", "test"];
  const subject = ["-keyalg", "EC", "-dname", "CN=exdate-test", "-ext", "SAN=ip:127.0.0.1"];
  execFileSync("keytool", ["-genkeypair", ...store, ...subject], { stdio: "pipe" });
  execFileSync("keytool", ["-exportcert", ...store, "-rfc", "-file", ca], { stdio: "pipe" });

  const listeners = `PLAINTEXT://127.0.0.1:${kafka},SASL://127.0.0.1:${sasl},SSL://127.0.0.1:${tls}`;
  const properties = [
    `listeners=${listeners},CONTROLLER://127.0.0.1:${controller}`,
    `advertised.listeners=${listeners}`,
    "ssl.keystore.type=PKCS12",
    `ssl.keystore.location=${keystore}`,
    `ssl.keystore.password=${STORE_PASSWORD}`,
    // So that a test can see the changelog compacted.
    "log.cleaner.backoff.ms=500",
  ];
  writeFileSync(config, properties.join("\n"));
  return {
    brokers: `127.0.0.1:${kafka}`,
    saslBrokers: `127.0.0.1:${sasl}`,
    tlsBrokers: `127.0.0.1:${tls}`,
    redisUrl: `redis://127.0.0.1:${redis}`,
    certificate: { ca, keystore, password: STORE_PASSWORD },
    env: {
      EXDATE_LOCAL_DIR: folder,
      EXDATE_LOCAL_KAFKA_PORT: `${kafka}`,
      EXDATE_LOCAL_CONTROLLER_PORT: `${controller}`,
      EXDATE_LOCAL_SASL_PORT: `${sasl}`,
      EXDATE_LOCAL_REDIS_PORT: `${redis}`,
      EXDATE_LOCAL_KAFKA_CONFIG: config,
    },
  };
}

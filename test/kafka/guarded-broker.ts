import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { ROOT } from "../support/needs.ts";
import { freePorts } from "../support/ports.ts";
import { KEY_SET } from "./issuer.ts";
import { javaSource, kafkaJars } from "./java.ts";

export const PASSWORD = "local-only";
const run = promisify(execFile);
const SECURITY = "org.apache.kafka.common.security";

/**
 * A broker of its own, with Kafka's authorizer, logins by password and by OAuth, and a managed
 * Kafka's policy on topics. Whoever uses its `open` port is the administrator.
 */
export async function startGuardedBroker(users: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "exdate-guarded-"));
  const [open, controller, sasl] = await freePorts(3);
  const [config, keys] = ["guard.properties", "keys.json"].map((name) => join(folder, name));
  const logins = users.map((user) => `user_${user}="${PASSWORD}"`).join(" ");
  const oauth = "listener.name.sasl.oauthbearer.sasl";
  const properties = [
    "authorizer.class.name=org.apache.kafka.metadata.authorizer.StandardAuthorizer",
    "super.users=User:ANONYMOUS",
    "create.topic.policy.class.name=ManagedPolicy",
    "connections.max.reauth.ms=3600000",
    "listener.name.sasl.sasl.enabled.mechanisms=PLAIN,OAUTHBEARER",
    `listener.name.sasl.plain.sasl.jaas.config=${SECURITY}.plain.PlainLoginModule required ${logins};`,
    `${oauth}.jaas.config=${SECURITY}.oauthbearer.OAuthBearerLoginModule required;`,
    `${oauth}.server.callback.handler.class=${SECURITY}.oauthbearer.OAuthBearerValidatorCallbackHandler`,
    `sasl.oauthbearer.jwks.endpoint.url=${pathToFileURL(keys)}`,
    "sasl.oauthbearer.expected.audience=kafka",
    "sasl.oauthbearer.clock.skew.seconds=0",
  ];
  writeFileSync(config, properties.join("\n"));
  writeFileSync(keys, JSON.stringify(KEY_SET));
  const env = {
    ...process.env,
    EXDATE_LOCAL_DIR: folder,
    EXDATE_LOCAL_KAFKA_PORT: `${open}`,
    EXDATE_LOCAL_CONTROLLER_PORT: `${controller}`,
    EXDATE_LOCAL_SASL_PORT: `${sasl}`,
    EXDATE_LOCAL_KAFKA_CONFIG: config,
    EXDATE_LOCAL_PLUGINS: folder,
    EXDATE_LOCAL_JAVA_OPTIONS: [
      "-Xms64m -Xmx320m -XX:+UseSerialGC -XX:TieredStopAtLevel=1",
      `-Dorg.apache.kafka.sasl.oauthbearer.allowed.urls=${pathToFileURL(keys)}`,
    ].join(" "),
  };
  const local = (...args: string[]) => run(join(ROOT, "infra/local"), args, { env });
  async function stop() {
    await local("down", "kafka");
    rmSync(folder, { recursive: true, force: true });
  }

  try {
    await run("javac", ["-cp", kafkaJars(), "-d", folder, javaSource("ManagedPolicy")]);
    await local("up", "kafka");
  } catch (error) {
    await stop();
    throw error;
  }
  return { open: `127.0.0.1:${open}`, sasl: `127.0.0.1:${sasl}`, local, stop };
}

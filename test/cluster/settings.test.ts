import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { createServer } from "node:tls";
import { openCluster } from "@exdate/runtime/cluster";
import { openKafka } from "@exdate/runtime/kafka";
import { describe, expect, it, onTestFinished } from "vitest";
import { all, deployment, lacksCluster, local, redisClient, servers } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { silent } from "../support/replay.ts";

const SECRET = "not-the-password";
const exdate = (env, ...args: string[]) => startExdate(args, { env }).finished;

async function roundTrip(settings) {
  const { bus, close } = await openKafka(settings);
  onTestFinished(close);
  await bus.send([{ topic: "orders", value: "there" }]);
  return String((await all(bus.read(["orders"]))).at(-1).value);
}

describe.skipIf(lacksCluster())("the cluster's settings", { timeout: 300_000 }, () => {
  it("log in by SASL, and a wrong login gives a clear error without the password", async () => {
    const { env, settings } = await deployment();
    const brokers = [servers().saslBrokers];
    for (const mechanism of ["plain", "scram-sha-512"]) {
      const as = (password: string) => ({
        ...settings.kafka,
        brokers,
        sasl: { mechanism, username: "exdate", password },
      });
      expect(await roundTrip(as("local-only"))).toBe("there");
      await expect(openKafka(as(SECRET))).rejects.toThrow(/refused the SASL login/);
    }

    const login = {
      ...env,
      EXDATE_KAFKA_BROKERS: brokers[0],
      EXDATE_KAFKA_SASL: "plain",
      EXDATE_KAFKA_USERNAME: "exdate",
    };
    expect(
      await exdate({ ...login, EXDATE_KAFKA_PASSWORD: "local-only" }, "topics", "create"),
    ).toMatchObject({
      code: 0,
    });
    expect(
      await exdate({ ...login, EXDATE_KAFKA_PASSWORD: SECRET }, "service", "notice-publisher"),
    ).toEqual({
      code: 1,
      stdout: "",
      stderr: `error: Kafka at ${brokers[0]} refused the SASL login of "exdate" by plain: check the mechanism, the user name and the password\n`,
    });
  });

  it("reach Kafka and Redis over TLS, and only if the certificate is trusted", async () => {
    const { settings } = await deployment();
    const { tlsBrokers, redisUrl, certificate } = servers();
    const ca = readFileSync(certificate.ca, "utf8");
    const kafka = { ...settings.kafka, brokers: [tlsBrokers] };
    expect(await roundTrip({ ...kafka, tls: { ca } })).toBe("there");
    await expect(openKafka({ ...kafka, tls: {} })).rejects.toThrow(/failed the TLS handshake/);

    const front = createServer(
      { pfx: readFileSync(certificate.keystore), passphrase: certificate.password },
      (socket) => {
        const redis = connect(Number(new URL(redisUrl).port), "127.0.0.1");
        for (const [from, to] of [
          [socket, redis],
          [redis, socket],
        ])
          from.on("error", () => to.destroy()).pipe(to);
      },
    );
    await once(front.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void front.close());
    const url = `rediss://127.0.0.1:${front.address().port}`;
    const runtime = await openCluster({ ...settings, redis: { url, ca } }, { log: silent });
    expect(await runtime.store.claim("name", "value").finally(runtime.close)).toBe("value");
    await expect(openCluster({ ...settings, redis: { url } }, { log: silent })).rejects.toThrow(
      /failed the TLS handshake/,
    );
  });

  it("log in to Redis, and a wrong login gives a clear error without the password", async () => {
    const { settings, prefix } = await deployment();
    await redisClient().acl(
      "SETUSER",
      "exdate",
      "on",
      ">right",
      `~${prefix}*`,
      `&${prefix}*`,
      "+@all",
      "-@admin",
    );
    const as = (password: string) => {
      const url = servers().redisUrl.replace("//", `//exdate:${password}@`);
      return openCluster({ ...settings, redis: { url } }, { log: silent });
    };
    const runtime = await as("right");
    expect(await runtime.store.claim("name", "value").finally(runtime.close)).toBe("value");
    const error = await as(SECRET).catch((thrown) => thrown);
    expect(error.message).toMatch(/^Redis at 127.0.0.1:\d+ refused the login/);
    expect(JSON.stringify(error, Object.getOwnPropertyNames(error))).not.toContain(SECRET);
  });

  it("refuse missing topics, and a changelog that Kafka would delete", async () => {
    await expect((await deployment({ partitions: 0 })).open()).rejects.toThrow(
      /run `exdate topics create`/,
    );
    const { open, prefix } = await deployment();
    const topic = ["--bootstrap-server", servers().brokers, "--topic", `${prefix}changelog`];
    await local(["tool", "configs", ...topic, "--alter", "--add-config", "cleanup.policy=delete"]);
    await expect(open()).rejects.toThrow(/changelog has cleanup.policy=delete.*set it to compact/);
  });
});

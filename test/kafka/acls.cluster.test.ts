import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { EVENT_NAMES } from "@exdate/runtime";
import { openKafka } from "@exdate/runtime/kafka";
import { EVENTS, GRANTS, OUTSIDE_ROLES, SERVICE_ROLES, TOPICS } from "@exdate/schemas";
import {
  AclOperationTypes,
  AclPermissionTypes,
  AclResourceTypes,
  ConfigResourceTypes,
  ResourcePatternTypes,
} from "kafkajs";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { connect } from "../../packages/client/src/index.ts";
import { command, fileOf, ORANGE } from "../client/engine.ts";
import { eventually, serviceProcess, until } from "../cluster/processes.ts";
import { clientOf } from "../gateway/desk.ts";
import { order } from "../purge/builders.ts";
import { all, lacksCluster, servers } from "../support/cluster.ts";
import { startExdate } from "../support/exdate.ts";
import { freePorts } from "../support/ports.ts";
import { outsider } from "./admin.ts";
import { PASSWORD, startGuardedBroker } from "./guarded-broker.ts";
import { startIssuer, tokenFor } from "./issuer.ts";
import { lacksPython, startPython } from "./python.ts";

const OUTSIDERS = Object.keys(OUTSIDE_ROLES);
const CLOSE = { isin: ORANGE, date: "2021-06-14", close: "10.45" };
const REHEARSAL = "2021-06-14T16:31:00Z";
const CANCELLATION = { isin: ORANGE, by: "night-desk", reason: "Suspended", closedFrom: REHEARSAL };
const OPERATIONS = { Read: "READ", Write: "WRITE", DescribeConfigs: "DESCRIBE_CONFIGS" };
const exdate = (env, ...args: string[]) => startExdate(args, { env }).finished;

let broker: Awaited<ReturnType<typeof startGuardedBroker>>;

/** New topics, on which nobody has any right yet. */
async function guarded() {
  const prefix = `test-${randomBytes(4).toString("hex")}.`;
  const kafka = await openKafka({ brokers: [broker.open], prefix });
  onTestFinished(() => kafka.close());
  await kafka.createTopics({ partitions: 2 });
  const { admin } = await outsider(broker.open);
  const aclsOf = (grants, user = undefined) =>
    grants.flatMap(({ role, resource, name, rights }) =>
      rights.map((right) => ({
        resourceType: AclResourceTypes[resource.toUpperCase()],
        resourceName: name,
        resourcePatternType: ResourcePatternTypes.LITERAL,
        principal: `User:${user ?? role}`,
        host: "*",
        operation: AclOperationTypes[OPERATIONS[right]],
        permissionType: AclPermissionTypes.ALLOW,
      })),
    );
  const printed = async (...args: string[]) =>
    (await command("topics", "grants", "--topic-prefix", prefix, ...args)).stdout;

  return {
    prefix,
    bus: kafka.bus,
    printed,
    grantsOf: async (...roles: string[]) => JSON.parse(await printed("--format", "json", ...roles)),
    revoke: (grants, user) => admin.deleteAcls({ filters: aclsOf(grants, user) }),
    async grant(grants, user = undefined) {
      const acl = aclsOf(grants, user);
      await admin.createAcls({ acl });
      // The broker hears of them a moment after the controller.
      await eventually(async () =>
        expect((await admin.describeAcls(acl.at(-1))).resources).toHaveLength(1),
      );
    },
    envOf: (user: string) => ({
      EXDATE_KAFKA_BROKERS: broker.sasl,
      EXDATE_TOPIC_PREFIX: prefix,
      EXDATE_KAFKA_SASL: "plain",
      EXDATE_KAFKA_USERNAME: user,
      EXDATE_KAFKA_PASSWORD: PASSWORD,
    }),
    async as(user: string, sasl = { mechanism: "plain", username: user, password: PASSWORD }) {
      const client = await connect({ brokers: [broker.sasl], prefix, sasl });
      onTestFinished(() => client.close());
      return client;
    },
  };
}

/** Subscribes every outside role to all that it may read, and notes the topics that it hears. */
async function listen({ as }) {
  const [heard, expected, errors] = [new Set(), new Set(), []];
  for (const role of OUTSIDERS) {
    const client = await as(role);
    const names = EVENT_NAMES.filter((name) => GRANTS[EVENTS[name].topic].read.includes(role));
    for (const name of names) {
      const line = `${role} ${EVENTS[name].topic}`;
      expected.add(line);
      const options = { group: role, onError: (error) => errors.push(error) };
      await client.subscribe(name, options, () => void heard.add(line));
    }
  }
  return { heard, expected, errors };
}

describe.skipIf(lacksCluster())("a Kafka that is guarded", { timeout: 600_000 }, () => {
  beforeAll(async () => {
    broker = await startGuardedBroker([...SERVICE_ROLES, ...OUTSIDERS, "both-feeds", "someone"]);
  }, 300_000);
  afterAll(() => broker?.stop());

  it.skipIf(lacksPython())(
    "runs every service and outside role, in Python too, with exactly the printed grants",
    async () => {
      const kafka = await guarded();
      const { as, envOf, bus } = kafka;
      await kafka.grant((await kafka.grantsOf()).filter(({ role }) => role !== "subscriber"));
      await kafka.grant(await kafka.grantsOf("notice-feed", "market-feed"), "both-feeds");
      const line = (await kafka.printed("subscriber", "--format", "kafka-acls")).trim();
      await broker.local("tool", "acls", "--bootstrap-server", broker.open, ...line.split(" "));

      const [port] = await freePorts(1);
      const env = { EXDATE_REDIS_URL: servers().redisUrl, EXDATE_REHEARSE_FROM: REHEARSAL };
      const services = SERVICE_ROLES.map((name) =>
        serviceProcess(name, { ...env, ...envOf(name), EXDATE_PORT: `${port}` }),
      );
      for (const service of services) await service.joined();
      const api = clientOf(`http://127.0.0.1:${port}`);
      const subscriber = startPython("subscribe", envOf("subscriber"));

      await (await as("venue")).submit("orders-entered", { isin: ORANGE, orders: [order("a")] });
      await (await as("market-feed")).submit("close-reported", CLOSE);
      expect(await startPython("cancel", envOf("canceller"), REHEARSAL).finished).toMatchObject({
        code: 0,
        stdout: "1 orders cancelled\n",
      });
      const canceller = await as("canceller");
      await api.post("/v1/orders", { isin: ORANGE, orders: [order("b", { contract: "FT3" })] });
      const request = { ...CANCELLATION, contracts: ["FT3"], requestId: "r1" };
      expect(await canceller.cancel(request)).toMatchObject({ cancelledOrders: 1 });
      await expect(canceller.cancel({ ...request, contracts: ["FT1"] })).rejects.toThrow(
        /was used/,
      );
      await api.post("/v1/cancellations", {
        isin: ORANGE,
        contracts: ["FT7"],
        reason: "Suspended",
      });
      await api.post("/v1/market-data/closes", CLOSE);
      await api.post("/v1/orders", {
        isin: ORANGE,
        orders: [order("c", { enteredAt: "2021-06-14T20:00:00Z" })],
      });

      expect(await startPython("submit", envOf("both-feeds")).finished).toMatchObject({ code: 0 });
      // It comes after its cut-off, so it is held.
      const actionId = await eventually(async () => {
        const [action] = (await api.get("/v1/actions")).items;
        expect(action.held).toBe(true);
        return action.actionId;
      });
      await api.post(`/v1/actions/${actionId}/decisions`, { kind: "release", reason: "Checked" });
      await until(() => subscriber.output.stdout !== "" || subscriber.child.exitCode !== null);
      subscriber.child.kill("SIGINT");
      expect(await subscriber.finished).toMatchObject({
        code: 0,
        stdout: "CA210218DE version 1: ratio 0.98029557, 7600 series\n",
      });
      for (const topic of ["market-data", "adjustment-published"]) {
        const types = (await all(bus.read([topic]))).map(({ value }) => JSON.parse(value).type);
        expect(types).toContain("exdate.part.v1");
      }

      // Each service reads one of these, and so writes a dead letter.
      await bus.send(
        ["announcements", "orders", "adjustment-computed"].map((topic) => ({ topic, value: "?" })),
      );
      await eventually(async () => {
        const letters = await all(bus.read(["dead-letter"]));
        const senders = letters.map(({ value }) => JSON.parse(value).data.service);
        expect(new Set(senders)).toEqual(new Set(SERVICE_ROLES));
      });
      const { heard, expected, errors } = await listen(kafka);
      // The Python subscriber has read it already, in the same group.
      heard.add("subscriber adjustment-published");
      await eventually(() => expect([...heard].sort()).toEqual([...expected].sort()));
      const audit = await exdate(
        envOf("auditor"),
        "follow",
        "lifecycle",
        "--group",
        "auditor",
        "--to-end",
      );
      expect(audit).toMatchObject({ code: 0, stderr: "" });

      expect(errors).toEqual([]);
      for (const { output } of services) expect(output.stderr).not.toMatch(/does not grant/);
      const unused = [];
      for (const topic of Object.keys(TOPICS))
        if ((await all(bus.read([topic]))).length === 0) unused.push(topic);
      expect(unused, "add these topics to the story").toEqual([]);
    },
  );

  it("names the resource and the right that a login lacks", async () => {
    const { as, grant, revoke, prefix, envOf } = await guarded();
    const client = await as("someone");
    const [topic, group] = [`${prefix}market-data`, `${prefix}client.close-reported.g`];
    const on = (resource, name, right) => [{ resource, name, rights: [right] }];
    const lacking = (what: string) => `does not grant "someone" ${what}:`;
    const errors = [];
    const options = { group: "g", onError: ({ message }) => errors.push(message) };
    const subscribe = () => client.subscribe("close-reported", options, () => undefined);

    await expect(client.submit("close-reported", CLOSE)).rejects.toThrow(
      lacking(`Write on the topic ${topic}`),
    );
    await expect(subscribe()).rejects.toThrow(lacking(`Read on the topic ${topic}`));
    await expect(client.cancel({ ...CANCELLATION, contracts: ["FT1"] })).rejects.toThrow(
      lacking(`Read on the topic ${prefix}cancellation-answers`),
    );

    // Either right lets a login see the topic, so Kafka now refuses a later request.
    await grant(on("topic", topic, "Write"), "someone");
    await expect(subscribe()).rejects.toThrow(lacking(`Read on the group ${group}`));
    await grant(on("group", group, "Read"), "someone");
    await expect(subscribe()).rejects.toThrow(lacking(`Read on the topic ${topic}`));
    await grant(on("topic", topic, "Read"), "someone");
    await revoke(on("topic", topic, "Write"), "someone");
    await eventually(() =>
      expect(client.submit("close-reported", CLOSE)).rejects.toThrow(
        lacking(`Write on the topic ${topic}`),
      ),
    );

    await subscribe();
    await revoke(on("group", group, "Read"), "someone");
    await eventually(() => expect(errors[0]).toContain(lacking(`Read on the group ${group}`)));

    const creating = await exdate(
      { ...envOf("someone"), EXDATE_TOPIC_PREFIX: "mine." },
      "topics",
      "create",
    );
    expect(creating.stderr).toMatch(/does not grant "someone" Create on the topics mine\./);
  });

  it("answers a cancellation from a login with the rights of release 0.1.0", async () => {
    const { as, grant, prefix, bus } = await guarded();
    await grant(
      [
        { resource: "topic", name: `${prefix}order-cancellation-requested`, rights: ["Write"] },
        { resource: "topic", name: `${prefix}orders-cancelled`, rights: ["Read"] },
      ],
      "someone",
    );
    const data = { isin: ORANGE, requestId: "r1", contracts: ["FT1"], cancelledOrders: 3 };
    const event = {
      specversion: "1.0",
      id: "1",
      source: "purge",
      type: "exdate.purge-confirmed.v1",
      data,
    };
    await bus.send([{ topic: "orders-cancelled", value: JSON.stringify(event) }]);
    const request = { ...CANCELLATION, contracts: ["FT1"], requestId: "r1" };
    expect(await (await as("someone")).cancel(request)).toEqual(data);
  });

  it("gets its topics without the settings that its provider keeps to itself", async () => {
    const create = (prefix: string) =>
      exdate(
        { EXDATE_KAFKA_BROKERS: broker.open, EXDATE_TOPIC_PREFIX: prefix },
        "topics",
        "create",
        "--partitions",
        "1",
      );
    const refusedIn = ({ code, stderr }) => [
      code,
      stderr.match(/(?<=refused the setting )[\w.]+/g),
    ];
    expect(refusedIn(await create("wordy."))).toEqual([0, ["unclean.leader.election.enable"]]);
    expect(refusedIn(await create("terse."))).toEqual([
      0,
      ["segment.ms", "unclean.leader.election.enable"],
    ]);
    const { resources } = await (await outsider(broker.open)).admin.describeConfigs({
      resources: [
        {
          type: ConfigResourceTypes.TOPIC,
          name: "terse.adjustment-published",
          configNames: ["retention.ms"],
        },
      ],
    });
    expect(resources[0].configEntries[0].configValue).toBe("-1");
    expect(await create("full.")).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/for full\.\S+: The plan has no partition left/),
    });
  });

  it("takes OAuth tokens from a server or a file, and says why one is refused", async () => {
    const { grant, grantsOf, envOf } = await guarded();
    await grant(await grantsOf("subscriber"));
    const secret = "s3cr:et +%";
    const { url, requests } = await startIssuer("subscriber", secret);
    const follow = (settings) =>
      exdate(
        { ...envOf("subscriber"), EXDATE_KAFKA_SASL: "oauthbearer", ...settings },
        "follow",
        "adjustment-published",
        "--to-end",
      );
    const fromServer = { EXDATE_KAFKA_OAUTH_URL: url, EXDATE_KAFKA_OAUTH_SCOPE: "kafka" };
    const fromFile = (token: string) => ({
      EXDATE_KAFKA_OAUTH_TOKEN_FILE: fileOf("token", `${token}\n`),
      EXDATE_KAFKA_OAUTH_EXTENSIONS: "logicalCluster=one",
    });

    expect(await follow({ ...fromServer, EXDATE_KAFKA_PASSWORD: secret })).toMatchObject({
      code: 0,
    });
    expect(requests).toEqual(["grant_type=client_credentials&scope=kafka"]);
    expect((await follow(fromServer)).stderr).toMatch(/gave no token \(invalid_client\)/);
    expect(await follow(fromFile(tokenFor("subscriber")))).toMatchObject({ code: 0 });
    const { stderr } = await follow(fromFile(tokenFor("subscriber", { aud: "other" })));
    expect(stderr).toMatch(/^error: Kafka refused the OAuth token with .*invalid_token/);
    expect(stderr).not.toContain("eyJ");
  });

  it("keeps a subscriber going beyond the life of its OAuth token", async () => {
    const { as, grant, grantsOf, prefix } = await guarded();
    const reading = [
      { resource: "topic", name: `${prefix}market-data`, rights: ["Read"] },
      { resource: "group", name: `${prefix}client.close-reported.g`, rights: ["Read"] },
    ];
    await grant([...(await grantsOf("market-feed")), ...reading], "someone");
    const token = () => tokenFor("someone", { seconds: 13 });
    const client = await as("someone", { mechanism: "oauthbearer", token });
    const heard = [];
    const options = { group: "g", onError: ({ message }) => heard.push(message) };
    await client.subscribe("close-reported", options, ({ id }) => void heard.push(id));
    await client.submit("close-reported", CLOSE, { id: "before" });
    await sleep(14_000);
    await client.submit("close-reported", CLOSE, { id: "after" });
    await eventually(() => expect([...new Set(heard)]).toEqual(["before", "after"]));
  });
});

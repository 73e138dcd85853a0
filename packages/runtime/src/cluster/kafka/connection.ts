import { isIP, type Socket, connect as tcpConnect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { connect as tlsConnect } from "node:tls";
import type { Admin, Cluster, ISocketFactoryArgs } from "kafkajs";
import type { KafkaSettings } from "../settings.ts";
import { Unavailable } from "../unavailable.ts";
import { explain, type Purpose } from "./failures.ts";
import { Kafka, logLevel } from "./library.ts";
import { saslOptions } from "./login.ts";

const CONNECT_TIMEOUT_MS = 10_000;
/** Also how soon an added partition is noticed. */
const METADATA_MAX_AGE_MS = 5000;
const KEEP_ALIVE_MS = 30_000;
/** Long enough for a change of leader. A longer outage is for the caller to wait out. */
export const PATIENCE_MS = 10_000;
export const RETRY_MS = 250;

/**
 * kafkajs as a protocol client only: its consumer sends no heartbeat while a handler runs, hands
 * over one partition at a time, and can stop for good in silence. After any failure we drop the
 * connection whole, and make a new one.
 */
export interface Connection {
  /** Connects on first use, and knows the leaders of these topics from then on. */
  cluster(topics: readonly string[]): Promise<Cluster>;
  admin(): Promise<Admin>;
  /** At once: requests in flight reject. */
  close(): void;
}

export function createConnection({ brokers, tls, sasl }: KafkaSettings): Connection {
  const sockets = new Set<Socket>();
  let isClosed = false;

  function socketFactory({ host, port, onConnect }: ISocketFactoryArgs): Socket {
    if (isClosed) throw new Error("the connection was closed");
    const socket = tls
      ? tlsConnect({ host, port, servername: isIP(host) ? undefined : host, ...tls }, onConnect)
      : tcpConnect({ host, port }, onConnect);
    sockets.add(socket.on("close", () => sockets.delete(socket)));
    return socket.setNoDelay().setKeepAlive(true, KEEP_ALIVE_MS);
  }

  const kafka = new Kafka({
    clientId: "exdate",
    brokers: [...brokers],
    sasl: saslOptions(sasl),
    socketFactory,
    connectionTimeout: CONNECT_TIMEOUT_MS,
    retry: { retries: brokers.length - 1, initialRetryTime: 10, maxRetryTime: 100 },
    logLevel: logLevel.NOTHING,
    // Otherwise KAFKAJS_LOG_LEVEL could print requests, logins among them.
    logCreator: () => () => undefined,
  });
  const cluster = clusterOf(kafka);
  const known = new Set<string>();

  return {
    async cluster(topics) {
      await cluster.connect();
      // To Kafka, an empty list means every topic that it has.
      if (topics.length === 0) return cluster;
      if (topics.every((topic) => known.has(topic))) await cluster.refreshMetadataIfNecessary();
      else await learn(cluster, topics);
      for (const topic of topics) known.add(topic);
      return cluster;
    },
    async admin() {
      const admin = kafka.admin();
      await admin.connect();
      return admin;
    },
    close() {
      isClosed = true;
      for (const socket of sockets) socket.destroy(new Error("the connection was closed"));
    },
  };
}

async function learn(cluster: Cluster, topics: readonly string[]): Promise<void> {
  await cluster.addMultipleTargetTopics([...topics]);
  // The call above may have joined a refresh that was under way for other topics.
  await cluster.refreshMetadataIfNecessary();
}

/**
 * The one public way to a `Cluster` is as the argument of a consumer's assigner. That consumer
 * never runs.
 */
function clusterOf(kafka: InstanceType<typeof Kafka>): Cluster {
  const found: Cluster[] = [];
  kafka.consumer({
    groupId: "unused",
    allowAutoTopicCreation: false,
    metadataMaxAge: METADATA_MAX_AGE_MS,
    partitionAssigners: [({ cluster }) => found.push(cluster) as never],
  });
  return found[0] as Cluster;
}

/** A connection that is replaced whenever it fails. */
export interface Line {
  /**
   * `work` is run again while Kafka is unavailable, for `patienceMs`. Rejects with a SetupError.
   */
  use<Result>(
    work: (connection: Connection) => Promise<Result>,
    patienceMs?: number,
  ): Promise<Result>;
  close(): void;
}

export function createLine(settings: KafkaSettings, purpose: Purpose): Line {
  let connection = createConnection(settings);
  let isClosed = false;
  return {
    async use(work, patienceMs = PATIENCE_MS) {
      const deadline = performance.now() + patienceMs;
      for (;;) {
        const used = connection;
        try {
          return await work(used);
        } catch (error) {
          used.close();
          if (used === connection && !isClosed) connection = createConnection(settings);
          const failure = explain(error, settings, purpose);
          if (isClosed || !(failure instanceof Unavailable) || performance.now() >= deadline)
            throw failure;
          await sleep(RETRY_MS);
        }
      }
    },
    close() {
      isClosed = true;
      connection.close();
    },
  };
}

import { randomBytes } from "node:crypto";
import { DBOS } from "@dbos-inc/dbos-sdk";
import {
  adjust,
  completeAnnouncement,
  equalisationPayments,
  POLICIES,
  reentryPricer,
  scheduleOf,
} from "@exdate/domain";
import pg from "pg";
import { timed } from "./engine.ts";
import { checkLifecycles, workloadOf } from "./lifecycles.ts";

/**
 * The same lifecycles as five durable steps. It is spared what exdate also does: the timer, the
 * holds, the history, and the checking of each message. A step's result is stored by its checkpoint
 * alone.
 */
export async function dbos(options) {
  const workload = workloadOf(options);
  const database = `bench_${randomBytes(4).toString("hex")}`;
  const admin = new pg.Pool({ connectionString: `${options.postgresUrl}/postgres` });
  await admin.query(`CREATE DATABASE ${database}`);
  const connectionString = `${options.postgresUrl}/${database}`;
  const book = new pg.Pool({ connectionString, max: Math.min(options.concurrency, 32) });
  await book.query(
    "CREATE TABLE orders (isin text, contract text, id text, body json, PRIMARY KEY (isin, contract, id))",
  );

  const step = (name, work) => DBOS.runStep(work, { name });
  const lifecycle = DBOS.registerWorkflow(
    async ({ announcement: stated, close, snapshot }, orders) => {
      const announcement = await step("announced", async () => completeAnnouncement(stated));
      await step("pending", async () => {
        await book.query(
          "INSERT INTO orders SELECT $1, each->>'contract', each->>'orderId', each FROM json_array_elements($2) each ON CONFLICT DO NOTHING",
          [stated.isin, JSON.stringify(orders)],
        );
        return scheduleOf(announcement);
      });
      const cancelled = await step("cancellation", async () => {
        const query = "DELETE FROM orders WHERE isin = $1 AND contract = ANY($2) RETURNING body";
        return (await book.query(query, [stated.isin, announcement.cancelOrdersIn])).rows.map(
          ({ body }) => body,
        );
      });
      const { series, dividends, positions } = snapshot;
      const notice = await step("computed", async () =>
        adjust({
          announcement,
          policy: POLICIES.euronext,
          cumPrice: close.close,
          series,
          dividends,
        }),
      );
      const published = await step("published", async () => ({
        notice,
        payments: equalisationPayments(notice, positions),
        reentries: cancelled.map(reentryPricer(notice)),
      }));
      results.push(published);
    },
    { name: "lifecycle" },
  );

  const results = [];
  DBOS.setConfig({
    name: "bench",
    systemDatabaseUrl: connectionString,
    systemDatabasePoolSize: Math.min(options.concurrency + 2, 64),
    logLevel: "error",
  });
  await DBOS.launch();
  const queue = workload.values();
  const worker = async () => {
    for (const { batches, ...inputs } of queue)
      await lifecycle(
        inputs,
        batches.flatMap(({ orders }) => orders),
      );
  };
  const ms = await timed(() => Promise.all(Array.from({ length: options.concurrency }, worker)));

  const priced = results.flatMap(({ reentries }) => reentries).filter(({ after }) => after).length;
  checkLifecycles(
    results.map(({ notice }) => notice),
    priced,
    options,
  );
  await DBOS.shutdown();
  await book.end();
  await admin.end();
  return { value: ms };
}

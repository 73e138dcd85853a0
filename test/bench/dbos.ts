import { randomBytes } from "node:crypto";
import { DBOS } from "@dbos-inc/dbos-sdk";
import pg from "pg";
import { fiveSteps, timeLifecycles } from "./peer-lifecycle.ts";

const CREATE =
  "CREATE TABLE orders (isin text, contract text, id text, body json, PRIMARY KEY (isin, contract, id))";
const ENTER =
  "INSERT INTO orders SELECT $1, each->>'contract', each->>'orderId', each FROM json_array_elements($2) each ON CONFLICT DO NOTHING";
const CANCEL = "DELETE FROM orders WHERE isin = $1 AND contract = ANY($2) RETURNING body";

/** The five steps as a DBOS workflow. A step's result is stored by its checkpoint alone. */
export async function dbos(options) {
  const database = `bench_${randomBytes(4).toString("hex")}`;
  const admin = new pg.Pool({ connectionString: `${options.postgresUrl}/postgres` });
  await admin.query(`CREATE DATABASE ${database}`);
  const connectionString = `${options.postgresUrl}/${database}`;
  const pool = new pg.Pool({ connectionString, max: Math.min(options.concurrency, 32) });
  await pool.query(CREATE);

  const step = (name, work) => DBOS.runStep(work, { name });
  const bookOf = (isin) => ({
    enter: (name, orders, work) =>
      step(name, () => pool.query(ENTER, [isin, JSON.stringify(orders)]).then(work)),
    cancel: (name, contracts) =>
      step(name, async () => {
        const { rows } = await pool.query(CANCEL, [isin, contracts]);
        return rows.map(({ body }) => body);
      }),
  });
  const published = [];
  const lifecycle = DBOS.registerWorkflow(
    async (inputs) => {
      published.push(await fiveSteps(inputs, { step, book: bookOf(inputs.announcement.isin) }));
    },
    { name: "lifecycle" },
  );

  DBOS.setConfig({
    name: "bench",
    systemDatabaseUrl: connectionString,
    systemDatabasePoolSize: Math.min(options.concurrency + 2, 64),
    logLevel: "error",
  });
  await DBOS.launch();
  const ms = await timeLifecycles(lifecycle, published, options);
  await DBOS.shutdown();
  await pool.end();
  await admin.end();
  return { value: ms };
}

import assert from "node:assert/strict";
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { createRequire } from "node:module";
import { text } from "node:stream/consumers";
import { range } from "./data.ts";
import { fiveSteps, timeLifecycles } from "./peer-lifecycle.ts";
import { MODULES, startRestate } from "./restate-server.ts";

/** Enough keys to reach every partition, so that none is still starting when the clock runs. */
const WARM_UP_CALLS = 64;

/**
 * The five steps on a Restate virtual object, one for each share. Its state is the order book, and
 * its journal stores each step's result.
 */
export async function restate(options) {
  process.env.RESTATE_LOGGING = "ERROR";
  const sdk = createRequire(MODULES)("@restatedev/restate-sdk");
  const published = [];
  const share = sdk.object({
    name: "share",
    handlers: {
      async ready() {},
      async lifecycle(context, inputs) {
        const step = (name, work) => context.run(name, work);
        published.push(await fiveSteps(inputs, { step, book: bookOf(context) }));
      },
    },
  });
  const endpoint = createServer(sdk.createEndpointHandler({ services: [share] }));
  await once(endpoint.listen(0, "127.0.0.1"), "listening");

  const server = await startRestate(options.folder);
  await server.register(`http://127.0.0.1:${endpoint.address().port}`);
  const ingress = connect(server.ingressUrl);
  await Promise.all(range(WARM_UP_CALLS).map((key) => call(ingress, `/share/${key}/ready`, {})));
  const lifecycle = (inputs) =>
    call(ingress, `/share/${inputs.announcement.isin}/lifecycle`, inputs);
  const ms = await timeLifecycles(lifecycle, published, options);
  ingress.destroy();
  await server.stop();
  return { value: ms };
}

/** A change of state goes to the journal ahead of the step's result, and is flushed with it. */
function bookOf(context) {
  return {
    enter(name, orders, work) {
      for (const [contract, resting] of Map.groupBy(orders, (order) => order.contract))
        context.set(contract, resting);
      return context.run(name, work);
    },
    async cancel(name, contracts) {
      const cancelled = [];
      for (const contract of contracts) {
        cancelled.push(...((await context.get(contract)) ?? []));
        context.clear(contract);
      }
      return context.run(name, () => cancelled);
    },
  };
}

/** One HTTP/2 connection carries every call, which costs less than the SDK's client on `fetch`. */
async function call(ingress, path: string, body: object) {
  const headers = { ":method": "POST", ":path": path, "content-type": "application/json" };
  const stream = ingress.request(headers).end(JSON.stringify(body));
  const [response] = await once(stream, "response");
  const answer = await text(stream);
  assert.equal(response[":status"], 200, answer);
}

import { fingerprint } from "@exdate/domain";
import type { Host } from "@exdate/runtime";
import type { CancellationOrder, CancellationOutcome } from "@exdate/schemas/api";
import type { FastifyRequest } from "fastify";
import type { Context } from "../settings.ts";
import { REMEMBERED, REQUESTS } from "../tables.ts";
import { eventBy, freshId, keyedId, remember } from "./identity.ts";
import { catchUp } from "./waiting.ts";

/**
 * A second purge would hit orders entered since the first, so without a key this soon counts as a
 * retry.
 */
const RETRY_WINDOW_MS = 60_000;

export async function sendCancellation(
  context: Context,
  request: FastifyRequest,
  order: CancellationOrder,
): Promise<CancellationOutcome> {
  const { host } = context;
  const keyed = await keyedId(host, request, order);
  const { id, isRepeat } =
    keyed === undefined ? await unkeyedId(host, request, order) : { id: keyed, isRepeat: false };
  const requestId = `manual-${id}`;
  const { closedFrom = new Date(host.clock.now()).toISOString() } = order;
  const data = { ...order, requestId, closedFrom, by: request.caller.name };
  // A repeat is sent too: the first may have failed between being remembered and being sent.
  await host.publish([eventBy(host, request.caller, "cancellation-requested", id, data)]);
  await catchUp(context);
  return { outcome: isRepeat ? "repeat" : "requested", requestId };
}

function unkeyedId(
  host: Host,
  { caller }: FastifyRequest,
  order: CancellationOrder,
): Promise<{ id: string; isRepeat: boolean }> {
  const slot = fingerprint(["cancellation", caller.name, order]);
  return host.transact(REQUESTS, async (tx) => {
    const known = await tx.get(REMEMBERED, slot);
    const { id } = known ?? remember(slot, { content: slot, id: freshId() }, RETRY_WINDOW_MS, tx);
    return { id, isRepeat: known !== undefined };
  });
}

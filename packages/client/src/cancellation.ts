import { randomUUID } from "node:crypto";
import { type Bus, publish, type ReadOptions, topicsOf } from "@exdate/runtime";
import {
  CancellationRequest,
  type ExdateEvent,
  Identifier,
  type PurgeConfirmed,
} from "@exdate/schemas";
import { checked, checkedEvent } from "./checked-event.ts";
import { ClientError } from "./client-error.ts";
import { eventsMentioning } from "./mentions.ts";
import type { Cancellation } from "./types.ts";

const ANSWERS = ["purge-confirmed", "purge-failed"] as const;

/** Unknown fields are dropped, so that an operator's request can never pass for an action's. */
const OperatorRequest = CancellationRequest.pick({
  isin: true,
  requestId: true,
  reason: true,
  closedFrom: true,
  reopensAt: true,
})
  .extend({
    by: Identifier,
    contracts: CancellationRequest.shape.contracts.min(1, "name at least one"),
  })
  .superRefine(({ closedFrom, reopensAt }, context) => {
    if (reopensAt === undefined || !(Date.parse(reopensAt) <= Date.parse(closedFrom))) return;
    context.addIssue({
      code: "custom",
      message: `the contracts cannot reopen at ${reopensAt}: it is ${closedFrom}`,
    });
  });

/**
 * It bears its time, so that a purge that reads it late leaves alone the orders entered meanwhile.
 */
export function cancellationEvent(
  cancellation: Cancellation,
  source: string,
  now = Date.now(),
): ExdateEvent<"cancellation-requested"> {
  const { requestId = `manual-${randomUUID()}`, closedFrom = new Date(now).toISOString() } =
    cancellation;
  const request = checked("cancellation", OperatorRequest, {
    ...cancellation,
    requestId,
    closedFrom,
  });
  const time = new Date(Math.max(now, Date.parse(request.closedFrom))).toISOString();
  return checkedEvent("cancellation-requested", request, {
    id: requestId,
    source,
    time,
    author: request.by,
  });
}

/** Sends the request, and waits for the purge to confirm it. */
export async function carryOut(
  bus: Bus,
  request: ExdateEvent<"cancellation-requested">,
  timeoutMs: number,
): Promise<PurgeConfirmed> {
  const after = await bus.mark(topicsOf(ANSWERS));
  await publish(bus, [request]);

  const waiting = new AbortController();
  const followUntil = waiting.signal;
  const timeout = setTimeout(() => waiting.abort(), timeoutMs);
  // A first try must not wait behind months of cancelled orders. A repeat has its answer somewhere
  // among them.
  const confirmed = await Promise.race([
    confirmationOf(bus, request.data, { after, followUntil }),
    confirmationOf(bus, request.data, { followUntil }),
  ]).finally(() => {
    clearTimeout(timeout);
    waiting.abort();
  });
  if (confirmed !== undefined) return confirmed;
  throw new ClientError(
    "unconfirmed",
    `no confirmation came within ${timeoutMs / 1000} s. The request ${request.id} is stored, and will be carried out when the purge reads it`,
  );
}

async function confirmationOf(
  bus: Bus,
  { isin, requestId, contracts }: CancellationRequest,
  options: ReadOptions,
): Promise<PurgeConfirmed | undefined> {
  for await (const { data } of eventsMentioning(bus, ANSWERS, requestId, options)) {
    if (data.isin !== isin || data.requestId !== requestId) continue;
    if ("cause" in data) {
      throw new ClientError(
        "purge-failed",
        `the venue did not confirm ${requestId} (${data.cause}): ${data.detail}`,
      );
    }
    if (contracts.every((contract) => data.contracts.includes(contract))) return data;
    const message = `${requestId} was used for ${data.contracts.join(", ")}, so nothing more is cancelled: give a new id`;
    throw new ClientError("invalid", message);
  }
  return undefined;
}

import { randomUUID } from "node:crypto";
import type { Bus } from "@exdate/runtime";
import { CancellationRequest, type ExdateEvent, Identifier, type PurgeConfirmed } from "@exdate/schemas";
import { checked, checkedEvent } from "./checked-event.ts";
import { ClientError } from "./client-error.ts";
import { eventsMentioning } from "./mentions.ts";
import type { Cancellation } from "./types.ts";

/** Unknown fields are dropped, so that an operator's request can never pass for an action's. */
const OperatorRequest = CancellationRequest.pick({
  isin: true,
  requestId: true,
  reason: true,
  closedFrom: true,
  reopensAt: true,
})
  .extend({ by: Identifier, contracts: CancellationRequest.shape.contracts.min(1, "name at least one") })
  .superRefine(({ closedFrom, reopensAt }, context) => {
    if (reopensAt === undefined || !(Date.parse(reopensAt) <= Date.parse(closedFrom))) return;
    context.addIssue({ code: "custom", message: `the contracts cannot reopen at ${reopensAt}: it is ${closedFrom}` });
  });

/** It bears its time, so that a purge that reads it late leaves alone the orders entered meanwhile. */
export function cancellationEvent(
  cancellation: Cancellation,
  source: string,
  now = Date.now(),
): ExdateEvent<"cancellation-requested"> {
  const { requestId = `manual-${randomUUID()}`, closedFrom = new Date(now).toISOString() } = cancellation;
  const request = checked("cancellation", OperatorRequest, { ...cancellation, requestId, closedFrom });
  const time = new Date(Math.max(now, Date.parse(request.closedFrom))).toISOString();
  return checkedEvent("cancellation-requested", request, { id: requestId, source, time, author: request.by });
}

/** The answer may have come already, to an earlier try of the same request. */
export async function confirmationOf(
  bus: Bus,
  { isin, requestId, contracts }: CancellationRequest,
  timeoutMs: number,
): Promise<PurgeConfirmed> {
  const answers = eventsMentioning(bus, ["purge-confirmed", "purge-failed"], requestId, timeoutMs);
  for await (const { type, data } of answers) {
    if (data.isin !== isin || data.requestId !== requestId) continue;
    if (type === "exdate.purge-failed.v1") {
      throw new ClientError("purge-failed", `the venue did not confirm ${requestId} (${data.cause}): ${data.detail}`);
    }
    if (contracts.every((contract) => data.contracts.includes(contract))) return data;
    const message = `${requestId} was used for ${data.contracts.join(", ")}, so nothing more is cancelled: give a new id`;
    throw new ClientError("invalid", message);
  }
  throw new ClientError(
    "unconfirmed",
    `no confirmation came within ${timeoutMs / 1000} s. The request ${requestId} is stored, and will be carried out when the purge reads it`,
  );
}

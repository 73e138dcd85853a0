import { ask, cancellationEvent } from "@exdate/client/cancellation";
import { engineTime } from "@exdate/client/engine-clock";
import { publish } from "@exdate/runtime";
import { Instant, Market } from "@exdate/schemas";
import { counted } from "@exdate/schemas/words";
import { RUN_AGAIN, SOURCE, withTopics } from "../../engine/connect.ts";
import { flagValue } from "../../inputs/flag-values.ts";
import type { OperatorFlags } from "../../options/operator.ts";
import { print, warn } from "../../terminal/output.ts";

export interface CancelFlags extends OperatorFlags {
  readonly from?: string;
  readonly mic?: string;
  readonly until?: string;
  readonly requestId?: string;
}

export function cancel(isin: string, codes: readonly string[], flags: CancelFlags): Promise<void> {
  const { by, reason, from, until, timeout } = flags;
  const hint = "; give a date, a time and an offset, as in 2027-06-15T09:00:00+02:00";
  const reopensAt = until === undefined ? undefined : flagValue("--until", until, Instant, hint);
  const closedFrom = from === undefined ? undefined : flagValue("--from", from, Instant, hint);
  const market = flags.mic && flagValue("--mic", flags.mic.toUpperCase(), Market);
  const contracts = [...new Set(codes.flatMap((code) => code.split(",")))];
  return withTopics(flags, async (topics) => {
    const clock = await engineTime(topics);
    const request = cancellationEvent(
      { isin, contracts, market, by, reason, requestId: flags.requestId, closedFrom, reopensAt },
      SOURCE,
      clock.now,
    );
    const { requestId } = request.data;
    if (clock.isReplay) {
      await publish(topics.bus, [request]);
      return print(`The request ${requestId} is stored. ${RUN_AGAIN}`);
    }

    const answer = await ask(topics.bus, request, timeout * 1000);
    const where = `in ${answer.contracts.join(", ")}`;
    if (answer.outcome === "scheduled")
      return print(
        `The orders ${where} will be cancelled at ${answer.closedFrom} (request ${requestId}).`,
      );
    const { cancelledOrders: count = 0 } = answer;
    print(`Cancelled ${counted(count, "order")} ${where} (request ${requestId}).`);
    if (count === 0) warn("no order was resting there: check the ISIN and the contracts' codes");
  });
}

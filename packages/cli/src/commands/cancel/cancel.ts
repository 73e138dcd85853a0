import { cancellationEvent, carryOut } from "@exdate/client/cancellation";
import { publish } from "@exdate/runtime";
import { Instant } from "@exdate/schemas";
import { RUN_AGAIN, SOURCE, withTopics } from "../../engine/connect.ts";
import { engineTime } from "../../engine/engine-clock.ts";
import { flagValue } from "../../inputs/flag-values.ts";
import type { OperatorFlags } from "../../options/operator.ts";
import { print, warn } from "../../terminal/output.ts";

export interface CancelFlags extends OperatorFlags {
  readonly until?: string;
  readonly requestId?: string;
}

export function cancel(isin: string, codes: readonly string[], flags: CancelFlags): Promise<void> {
  const { by, reason, requestId, until, timeout } = flags;
  const hint = "; give a date, a time and an offset, as in 2027-06-15T09:00:00+02:00";
  const reopensAt = until === undefined ? undefined : flagValue("--until", until, Instant, hint);
  const contracts = [...new Set(codes.flatMap((code) => code.split(",")))];
  return withTopics(flags, async (topics) => {
    const clock = await engineTime(topics);
    const request = cancellationEvent(
      { isin, contracts, by, reason, requestId, reopensAt },
      SOURCE,
      clock.now,
    );
    if (clock.isReplay) {
      await publish(topics.bus, [request]);
      return print(`The request ${request.id} is stored. ${RUN_AGAIN}`);
    }

    const confirmed = await carryOut(topics.bus, request, timeout * 1000);
    const orders =
      confirmed.cancelledOrders === 1
        ? "1 order"
        : `${confirmed.cancelledOrders.toLocaleString("en")} orders`;
    print(`Cancelled ${orders} in ${confirmed.contracts.join(", ")} (request ${request.id}).`);
    if (confirmed.cancelledOrders === 0)
      warn("no order was resting there: check the ISIN and the contracts' codes");
  });
}

import type { Posted } from "../topics.ts";
import { type Evidence, timeOf } from "./evidence.ts";

interface Closure {
  readonly request: Posted<"cancellation-requested">;
  readonly reopensAt: number;
  /** Until word of the end is on a topic, the purge must take the contracts for closed. */
  readonly knownToReopenAt: number;
}

function closuresOf({ topics }: Evidence): Closure[] {
  return topics.all("cancellation-requested").map((request) => {
    const isOwn = ({ data }): boolean => data.requestId === request.data.requestId;
    const lifted = topics.all("closure-lifted").find(isOwn);
    // Contracts that are settled in cash do not reopen.
    const [published] = topics
      .all("adjustment-published")
      .filter((each) => isOwn(each) && each.data.finalNotice.method !== "fair-value");
    const endings = [
      ...(lifted ? [{ at: timeOf(lifted), postedAt: lifted.postedAt }] : []),
      ...(published
        ? [
            {
              at: Math.max(timeOf(published), Date.parse(request.data.reopensAt)),
              postedAt: published.postedAt,
            },
          ]
        : []),
    ];
    const reopensAt = Math.min(...endings.map(({ at }) => at));
    const knownToReopenAt = Math.min(
      ...endings.map(({ at, postedAt }) => Math.max(at, postedAt + 1)),
    );
    return { request, reopensAt, knownToReopenAt };
  });
}

export function* dueOrdersAndNoOthers(evidence: Evidence): Iterable<string> {
  const { scenario, topics } = evidence;
  const closures = closuresOf(evidence);
  for (const { isin, order, isClosed } of scenario.orders) {
    const { orderId, contract } = order;
    const enteredAt = Date.parse(order.enteredAt);
    const isNamed = ({ data }): boolean => data.orders.some((each) => each.orderId === orderId);
    const covering = closures.filter(
      ({ request: { data } }) => data.isin === isin && data.contracts.includes(contract),
    );
    const [cancelled, again] = topics.all("orders-cancelled").filter(isNamed);

    if (again !== undefined) yield `${orderId} is cancelled twice`;
    if (cancelled === undefined) {
      if (!isClosed && covering.some(({ reopensAt }) => enteredAt < reopensAt))
        yield `${orderId} survives`;
      continue;
    }
    const under = covering.find(
      ({ request }) => request.data.requestId === cancelled.data.requestId,
    );
    if (contract === "OTH" || !(enteredAt < under?.knownToReopenAt))
      yield `${orderId} is cancelled, but was not due`;
    if (topics.all("orders-closed").find(isNamed)?.postedAt < timeOf(cancelled)) {
      yield `${orderId} is reported as cancelled after word that it was filled`;
    }
  }
}

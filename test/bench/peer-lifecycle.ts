import {
  adjust,
  completeAnnouncement,
  equalisationPayments,
  POLICIES,
  reentryPricer,
  scheduleOf,
} from "@exdate/domain";
import { timed } from "./engine.ts";
import { checkLifecycles, workloadOf } from "./lifecycles.ts";

/**
 * A lifecycle as five durable steps, for the engines that exdate is measured against. It is spared
 * what exdate also does: the timer, the holds, the history, and the checking of each message.
 *
 * `step` runs some work and stores its result. `book` keeps the share's orders in the peer's own
 * store. Each of its methods is one step, since Restate allows no change of state inside `step`.
 */
export async function fiveSteps({ announcement: stated, close, snapshot, orders }, { step, book }) {
  const announcement = await step("announced", async () => completeAnnouncement(stated));
  await book.enter("pending", orders, () => scheduleOf(announcement));
  const cancelled = await book.cancel("cancellation", announcement.cancelOrdersIn);
  const { series, dividends, positions } = snapshot;
  const notice = await step("computed", async () =>
    adjust({ announcement, policy: POLICIES.euronext, cumPrice: close.close, series, dividends }),
  );
  return step("published", async () => ({
    notice,
    payments: equalisationPayments(notice, positions),
    reentries: cancelled.map(reentryPricer(notice)),
  }));
}

/**
 * Times `lifecycle` on every share, `concurrency` at a time, and checks what the last steps have
 * put in `published`.
 */
export async function timeLifecycles(lifecycle, published, options) {
  const queue = workloadOf(options)
    .map(({ batches, ...inputs }) => ({ ...inputs, orders: batches.flatMap((it) => it.orders) }))
    .values();
  const worker = async () => {
    for (const inputs of queue) await lifecycle(inputs);
  };
  const ms = await timed(() => Promise.all(Array.from({ length: options.concurrency }, worker)));

  const notices = published.map(({ notice }) => notice);
  const priced = published.flatMap(({ reentries }) => reentries).filter(({ after }) => after);
  checkLifecycles(notices, priced.length, options);
  return ms;
}

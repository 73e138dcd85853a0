import { fingerprint } from "@exdate/domain";
import type { Received, Transaction } from "@exdate/runtime";
import { keyOf } from "../keys.ts";
import { ADVICES, KNOWN_ADVICES } from "../tables.ts";
import { appendToFeed } from "./feed.ts";
import { INDEX } from "./indexes.ts";

/** The other advices become held actions, and are listed as such. */
export async function fileAdvice(
  { data: advice, time }: Received<"advised">,
  tx: Transaction,
): Promise<void> {
  if (advice.reason !== "ordinary-dividend" && advice.reason !== "no-adjustment") return;
  const content = fingerprint(advice);
  if (await tx.get(KNOWN_ADVICES, content)) return;
  tx.put(KNOWN_ADVICES, content, true);
  for (const index of [INDEX.all, INDEX.ofShare(advice.isin)]) {
    tx.put(ADVICES, keyOf(index, Date.parse(time), content), { receivedAt: time, advice });
  }
  await appendToFeed({ type: "advice-recorded", at: time, isin: advice.isin }, tx);
}

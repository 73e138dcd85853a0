import type { Service, Transaction } from "@exdate/runtime";
import type { EventData } from "@exdate/schemas";
import { FINAL_NOTICES, versionKey } from "./tables.ts";

/** Issues each approved Final Notice once, and tells subscribers. */
export function noticePublisher(): Service {
  const service: Service<"adjustment-computed" | "adjustment-called-off"> = {
    name: "notice-publisher",
    reads: ["adjustment-computed", "adjustment-called-off"],
    onEvent: async (event, tx) =>
      event.name === "adjustment-computed" ? publish(event.data, tx) : withdraw(event.data, tx),
  };
  return service;
}

async function publish(
  { approved, grounds: _private, ...adjustment }: EventData<"adjustment-computed">,
  tx: Transaction,
): Promise<void> {
  if (!approved) return;
  const { actionId, finalNotice } = adjustment;
  const key = versionKey(actionId, finalNotice.version);
  const published = await tx.get(FINAL_NOTICES, key);
  if (published === undefined) {
    tx.put(FINAL_NOTICES, key, { inputsHash: finalNotice.inputsHash });
    tx.send("adjustment-published", `${key}/published`, adjustment);
  } else if (published.inputsHash !== finalNotice.inputsHash) {
    throw new Error(
      `version ${finalNotice.version} of ${actionId} is published already, from other inputs`,
    );
  }
}

/** Its hash stays, so that the same version can never be published again. */
function withdraw(withdrawn: EventData<"adjustment-called-off">, tx: Transaction): void {
  tx.send(
    "adjustment-withdrawn",
    `${versionKey(withdrawn.actionId, withdrawn.version)}/withdrawn`,
    withdrawn,
  );
}

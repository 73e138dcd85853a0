import type { Archivist } from "@exdate/runtime";
import { FINAL_NOTICES } from "./tables.ts";

/** Each version's hash stays, so that results that are sent again are not published again. */
export const publisherArchivist: Archivist = {
  holdings: async (actions) =>
    actions.map(({ status: { isin, actionId } }) => ({
      scope: isin,
      table: FINAL_NOTICES,
      prefix: `${actionId}/`,
      ownerOf: () => actionId,
      stays: true,
    })),

  close: ({ status: { isin, actionId } }, host) =>
    host.transact(isin, async (tx) => {
      for (const { key, value } of await tx.scan(FINAL_NOTICES, { prefix: `${actionId}/` }))
        tx.put(FINAL_NOTICES, key, { inputsHash: value.inputsHash });
    }),
};

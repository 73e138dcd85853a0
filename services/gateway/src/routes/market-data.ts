import { EVENTS } from "@exdate/schemas";
import { InputReceipt, TableQuery } from "@exdate/schemas/api";
import { z } from "zod";
import { DESK_STAFF } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import type { Context } from "../settings.ts";
import { type Intake, MAPPING_FIELD, type RecordEvent, takeRecords } from "../writes/records.ts";
import {
  CONTRACTS_FILE,
  HISTORY_FILE,
  ORDERS_FILE,
  PRICES_FILE,
  RATES_FILE,
  SNAPSHOT_FILES,
} from "../writes/table-files.ts";

export function marketDataRoutes(api: Api, context: Context): void {
  function accept<Name extends RecordEvent>(
    url: string,
    summary: string,
    intake: Intake<Name>,
  ): void {
    const record = EVENTS[intake.event].data;
    api.post(
      url,
      {
        bodyLimit: context.settings.maxUploadBytes,
        config: {
          roles: DESK_STAFF,
          upload: {
            json: z.union([record, record.array()]),
            file: "table" in intake,
            form: intake.table && [...intake.table.fields, MAPPING_FIELD],
          },
        },
        schema: {
          summary,
          querystring: TableQuery,
          response: { 200: InputReceipt, 202: InputReceipt },
        },
      },
      async (request, reply) => {
        const receipt = await takeRecords(context, request, intake, request.query);
        return reply.code(receipt.dryRun ? 200 : 202).send(receipt);
      },
    );
  }

  accept("/v1/market-data/closes", "Report shares' official closes", {
    event: "close-reported",
    table: PRICES_FILE,
    sizeOf: () => 1,
  });
  accept("/v1/market-data/snapshots", "Report a day's series, positions and dividends", {
    event: "snapshot-taken",
    table: SNAPSHOT_FILES,
    sizeOf: ({ series }) => series.length,
  });
  accept("/v1/market-data/contracts", "List every contract on a share", {
    event: "contracts-listed",
    table: CONTRACTS_FILE,
    sizeOf: ({ listings }) => listings.length,
  });
  accept("/v1/market-data/rates", "Report the interest rates for a share's fair values", {
    event: "rates-reported",
    table: RATES_FILE,
    sizeOf: ({ curve }) => curve.length,
  });
  accept("/v1/market-data/history", "Report options' settlement prices before an offer", {
    event: "history-reported",
    table: HISTORY_FILE,
    sizeOf: ({ prices }) => prices.length,
  });
  accept("/v1/orders", "Report orders that now rest in the book", {
    event: "orders-entered",
    table: ORDERS_FILE,
    sizeOf: ({ orders }) => orders.length,
  });
  accept("/v1/orders/closed", "Report orders that were filled, pulled or expired", {
    event: "orders-closed",
    sizeOf: ({ orders }) => orders.length,
  });
}

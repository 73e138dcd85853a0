import { EVENTS } from "@exdate/schemas";
import { InputReceipt, TableQuery } from "@exdate/schemas/api";
import { z } from "zod";
import { OPERATORS } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import type { Context } from "../settings.ts";
import { INTAKES, type Intake, type RecordEvent } from "../writes/intakes.ts";
import { MAPPING_FIELD, takeRecords } from "../writes/records.ts";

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
          roles: OPERATORS,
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

  accept("/v1/market-data/closes", "Report shares' official closes", INTAKES.prices);
  accept(
    "/v1/market-data/snapshots",
    "Report a day's series, positions and dividends",
    INTAKES.snapshots,
  );
  accept("/v1/market-data/contracts", "List every contract on a share", INTAKES.contracts);
  accept(
    "/v1/market-data/rates",
    "Report the interest rates for a share's fair values",
    INTAKES.rates,
  );
  accept(
    "/v1/market-data/history",
    "Report options' settlement prices before an offer",
    INTAKES.history,
  );
  accept("/v1/orders", "Report orders that now rest in the book", INTAKES.orders);
  accept(
    "/v1/orders/closed",
    "Report orders that were filled, pulled or expired",
    INTAKES.closedOrders,
  );
}

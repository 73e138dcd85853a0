import {
  AdjustmentHistory,
  AdjustmentsQuery,
  CancellationParams,
  CancellationProgress,
  CancelledOrdersPage,
  CancelledOrdersQuery,
  ContractParams,
  ContractStatus,
  ContractStatusQuery,
  CurrentTerms,
  ShareParams,
  TermsQuery,
} from "@exdate/schemas/api";
import { EVERYONE } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import type { Context } from "../settings.ts";
import { adjustmentHistory } from "../views/adjustments.ts";
import { contractStatus } from "../views/contract-status.ts";
import { currentTerms } from "../views/current-terms.ts";
import { cancellationProgress, cancelledOrdersPage, purgeOf } from "../views/orders.ts";

export function shareRoutes(api: Api, { host }: Context): void {
  const config = { roles: EVERYONE };

  api.get(
    "/v1/shares/:isin/contracts/:contract/status",
    {
      config,
      schema: {
        summary: "Whether a contract takes orders and block trades at an instant",
        params: ContractParams,
        querystring: ContractStatusQuery,
        response: { 200: ContractStatus },
      },
    },
    ({ params, query }) => contractStatus(host, params.isin, params.contract, query),
  );

  api.get(
    "/v1/shares/:isin/terms",
    {
      config,
      schema: {
        summary: "The terms that each adjusted series of a share has now",
        params: ShareParams,
        querystring: TermsQuery,
        response: { 200: CurrentTerms },
      },
    },
    ({ params, query }) => currentTerms(host, params.isin, query),
  );

  api.get(
    "/v1/shares/:isin/adjustments",
    {
      config,
      schema: {
        summary: "A share's adjustments between two dates, and their cumulative ratio",
        params: ShareParams,
        querystring: AdjustmentsQuery,
        response: { 200: AdjustmentHistory },
      },
    },
    ({ params, query }) => adjustmentHistory(host, params.isin, query),
  );

  api.get(
    "/v1/shares/:isin/cancellations/:requestId",
    {
      config,
      schema: {
        summary: "How far a cancellation is",
        params: CancellationParams,
        response: { 200: CancellationProgress },
      },
    },
    ({ params, caller }) => cancellationProgress(host.rows(params.isin), params.requestId, caller),
  );

  api.get(
    "/v1/shares/:isin/cancellations/:requestId/orders",
    {
      config,
      schema: {
        summary: "The orders that one cancellation removed",
        params: CancellationParams,
        querystring: CancelledOrdersQuery,
        response: { 200: CancelledOrdersPage },
      },
    },
    async ({ params, query, caller }) => {
      const share = host.rows(params.isin);
      return cancelledOrdersPage(share, await purgeOf(share, params.requestId), query, caller);
    },
  );
}

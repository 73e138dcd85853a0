import { Refusal } from "@exdate/domain";
import {
  ActionParams,
  CancellationOrder,
  CancellationOutcome,
  DecisionOutcome,
  DecisionRequest,
  DryRunQuery,
} from "@exdate/schemas/api";
import { OPERATORS } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { bodyAsJson } from "../http/bodies.ts";
import { ApiProblem } from "../http/problems.ts";
import type { Context } from "../settings.ts";
import { consequenceOfCancellation } from "../views/consequences.ts";
import { roleRefusal } from "../views/detail.ts";
import { statusOf } from "../views/summaries.ts";
import { sendCancellation } from "../writes/cancellations.ts";
import { rehearseDecision, sendDecision } from "../writes/decisions.ts";
import { catchUp } from "../writes/waiting.ts";

export function decisionRoutes(api: Api, context: Context): void {
  const { host } = context;
  const options = { config: { roles: OPERATORS }, preValidation: bodyAsJson };

  api.post(
    "/v1/actions/:actionId/decisions",
    {
      ...options,
      schema: {
        summary:
          "Decide on an action, or see what a decision would do. Only an approver may approve",
        params: ActionParams,
        querystring: DryRunQuery,
        body: DecisionRequest,
        response: { 200: DecisionOutcome, 202: DecisionOutcome },
      },
    },
    async (request, reply) => {
      const { params, query, body, caller } = request;
      const refusal = roleRefusal(body.kind, caller);
      if (refusal !== undefined) throw new ApiProblem("forbidden", refusal);
      await catchUp(context);
      const decide = query.dryRun ? rehearseDecision : sendDecision;
      const outcome = await decide(context, request, await statusOf(host, params), body);
      return reply.code(outcome.outcome === "pending" ? 202 : 200).send(outcome);
    },
  );

  api.post(
    "/v1/cancellations",
    {
      ...options,
      schema: {
        summary: "Cancel every order in some contracts, now or later",
        querystring: DryRunQuery,
        body: CancellationOrder,
        response: { 200: CancellationOutcome, 202: CancellationOutcome },
      },
    },
    async (request, reply) => {
      const order = { ...request.body, contracts: [...new Set(request.body.contracts)] };
      if (order.reopensAt !== undefined && Date.parse(order.reopensAt) <= host.clock.now()) {
        throw new Refusal(
          `reopensAt, ${order.reopensAt}, has passed; leave it out to reopen at once`,
        );
      }
      const { closedFrom, reopensAt } = order;
      if (closedFrom && reopensAt && Date.parse(reopensAt) <= Date.parse(closedFrom))
        throw new Refusal(`reopensAt, ${reopensAt}, must be after closedFrom, ${closedFrom}`);
      if (!request.query.dryRun)
        return reply.code(202).send(await sendCancellation(context, request, order));
      await catchUp(context);
      return {
        outcome: "dry-run" as const,
        consequence: await consequenceOfCancellation(host, order),
      };
    },
  );
}

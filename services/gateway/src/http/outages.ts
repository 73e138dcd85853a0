import type { GatewayHost } from "../settings.ts";
import { ApiProblem } from "./problems.ts";

/** Longer than a change of Kafka's leader, and shorter than most clients' patience. */
const PATIENCE_MS = 25_000;

/**
 * The host, where a store or a bus that fails or stays silent makes a 503, not a hang or an
 * unexplained 500.
 */
export function withOutagesAsProblems(host: GatewayHost): GatewayHost {
  return {
    ...host,
    publish: (events) => orUnavailable(host.publish(events)),
    transact: (scope, work) => orUnavailable(host.transact(scope, work)),
    rowTexts: {
      get: (scope, keys) => orUnavailable(host.rowTexts.get(scope, keys)),
      scan: (scope, range) => orUnavailable(host.rowTexts.scan(scope, range)),
    },
    rows(scope) {
      const rows = host.rows(scope);
      return {
        get: (table, key) => orUnavailable(rows.get(table, key)),
        getMany: (table, keys) => orUnavailable(rows.getMany(table, keys)),
        scan: (table, range) => orUnavailable(rows.scan(table, range)),
      };
    },
  };
}

function orUnavailable<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const fail = (cause: unknown): void => {
      const detail =
        "A write may or may not have been taken. Send the same request again in a moment.";
      reject(
        cause instanceof ApiProblem
          ? cause
          : Object.assign(new ApiProblem("unavailable", detail), { cause }),
      );
    };
    const timeout = setTimeout(
      () => fail(new Error(`no answer in ${PATIENCE_MS} ms`)),
      PATIENCE_MS,
    ).unref();
    work.then(resolve, fail).finally(() => clearTimeout(timeout));
  });
}

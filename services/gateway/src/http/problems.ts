import { Refusal } from "@exdate/domain";
import { ColumnsRefusal } from "@exdate/formats/tables";
import type { ProblemDocument } from "@exdate/schemas/api";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";

const PROBLEMS = {
  "bad-request": [400, "The request is malformed"],
  unauthenticated: [401, "A valid token is needed"],
  forbidden: [403, "Your role does not allow this"],
  "foreign-request": [403, "The request comes from elsewhere"],
  "not-found": [404, "There is no such thing"],
  "decision-refused": [409, "The decision was refused"],
  "not-yet": [409, "The action is not that far"],
  "too-large": [413, "The body is too large"],
  "input-refused": [422, "The input was refused"],
  "idempotency-key-reused": [422, "The key belongs to another request"],
  "too-many-requests": [429, "Too many requests"],
  internal: [500, "The server failed"],
  unavailable: [503, "The store or the bus does not answer"],
} as const;

/** An answer other than the one that was asked for. Its message is for the caller. */
export class ApiProblem extends Error {
  override readonly name = "ApiProblem";
  readonly code: keyof typeof PROBLEMS;
  readonly errors: ProblemDocument["errors"];
  readonly draft: ProblemDocument["draft"];

  constructor(
    code: keyof typeof PROBLEMS,
    detail: string,
    errors?: ProblemDocument["errors"],
    draft?: ProblemDocument["draft"],
  ) {
    super(detail);
    this.code = code;
    this.errors = errors;
    this.draft = draft;
  }
}

const MAX_FAULTS_SHOWN = 20;

/** For a body or a query that its schema refused. */
export function invalidFields(
  code: "bad-request" | "input-refused",
  faults: readonly { readonly field: string; readonly message: string }[],
): ApiProblem {
  const shown = faults
    .slice(0, MAX_FAULTS_SHOWN)
    .map(({ field, message }) => ({ field: field || undefined, message }));
  const lines = shown.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  if (faults.length > shown.length) lines.push(`and ${faults.length - shown.length} more`);
  return new ApiProblem(code, lines.join("\n"), shown);
}

export function sendProblem(error: Error, request: FastifyRequest, reply: FastifyReply): void {
  const { code, message: detail, errors, draft } = problemOf(error, request);
  const [status, title] = PROBLEMS[code];
  if (status >= 500)
    request.log.error({ err: error, route: request.routeOptions.url }, "a request failed");
  if (status === 503) reply.header("retry-after", 1);
  if (status === 401) reply.header("www-authenticate", 'Bearer realm="exdate"');
  const document: ProblemDocument = {
    type: `urn:exdate:problem:${code}`,
    title,
    status,
    detail,
    errors,
    columns: error instanceof ColumnsRefusal ? error.draft : undefined,
    draft,
  };
  reply.removeHeader("content-disposition");
  reply.code(status).type("application/problem+json; charset=utf-8").send(JSON.stringify(document));
}

function problemOf(error: Error, request: FastifyRequest): ApiProblem {
  if (error instanceof ApiProblem) return error;
  if (error instanceof ColumnsRefusal) {
    const how =
      "A mapping of columns gets past this: complete the one that is given, and send it too.";
    return new ApiProblem("input-refused", `${new Refusal(error.causes).message}\n${how}`, [
      ...error.causes,
    ]);
  }
  if (error instanceof Refusal)
    return new ApiProblem("input-refused", error.message, [...error.problems]);
  const { validation, validationContext, statusCode = 500 } = error as FastifyError;
  if (validation !== undefined) {
    const faults = validation.map(({ instancePath, message = "is not valid" }) => ({
      field: instancePath.slice(1).replaceAll("/", "."),
      message,
    }));
    return invalidFields(validationContext === "body" ? "input-refused" : "bad-request", faults);
  }
  if (statusCode === 413) {
    const limit = request.routeOptions.bodyLimit.toLocaleString("en");
    return new ApiProblem("too-large", `This route takes up to ${limit} bytes.`);
  }
  if (statusCode < 500) return new ApiProblem("bad-request", error.message);
  return new ApiProblem("internal", "The cause is in the server's log. A write may be sent again.");
}

import type { ProblemDocument } from "./contract.ts";
import { credentialHeaders } from "./credentials.ts";

export type Query = Record<string, string | number | boolean | undefined>;
export type Fault = NonNullable<ProblemDocument["errors"]>[number];

/** A refusal by the server or, with status 0, no answer from it. */
export class ApiError extends Error {
  readonly status: number;
  readonly faults: readonly Fault[];
  /** For a refused table: a mapping of its columns, to complete. */
  readonly columns: ProblemDocument["columns"];
  /** For a refused notice: what could be read of it. */
  readonly draft: ProblemDocument["draft"];

  constructor(
    status: number,
    message: string,
    { errors = [], columns, draft }: Partial<ProblemDocument> = {},
  ) {
    super(message);
    this.status = status;
    this.faults = errors;
    this.columns = columns;
    this.draft = draft;
  }
}

export function asApiError(error: unknown): ApiError {
  if (error instanceof ApiError) return error;
  return new ApiError(0, "The server did not answer. Check the connection, then try again.");
}

/** Fires `unauthorised` when the server no longer takes the token. */
export const authority = new EventTarget();

/** Addresses are relative, so that the console also works behind a proxy that adds a prefix. */
export function address(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  const search = new URLSearchParams(
    given.map(([name, value]) => [name, String(value)]),
  ).toString();
  return `v1/${path}${search && `?${search}`}`;
}

export function actionAddress(actionId: string, part = "", query?: Query): string {
  return address(`actions/${encodeURIComponent(actionId)}${part && `/${part}`}`, query);
}

export async function request(url: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(url, {
    ...init,
    headers: { ...credentialHeaders(), ...init.headers },
  });
  if (response.ok) return response;
  if (response.status === 401) authority.dispatchEvent(new Event("unauthorised"));
  const problem: Partial<ProblemDocument> = await response.json().catch(() => ({}));
  throw new ApiError(
    response.status,
    problem.detail ?? `The server answered ${response.status}.`,
    problem,
  );
}

export async function get<Answer>(url: string, signal?: AbortSignal): Promise<Answer> {
  const response = await request(url, { signal });
  // This is how a question with `ifAny` is told that there are none.
  if (response.status === 204) throw new ApiError(404, "These results are not there now.");
  return response.json();
}

/** A string is JSON. A file or a form goes as it is. */
export type Body = string | Blob | FormData;

function headersFor(body: Body | undefined): Record<string, string> {
  if (typeof body === "string") return { "content-type": "application/json" };
  return body instanceof Blob ? { "content-type": "application/octet-stream" } : {};
}

/** A POST that changes nothing, such as a dry run. */
export async function ask<Answer>(url: string, body: Body, signal?: AbortSignal): Promise<Answer> {
  return (await request(url, { method: "POST", body, signal, headers: headersFor(body) })).json();
}

let unanswered: { url: string; body?: Body; key: string } | undefined;

/**
 * A write. If its answer is lost, the same write again carries the same key, and so takes effect
 * once.
 */
export async function write<Answer>(url: string, body?: Body): Promise<Answer> {
  if (unanswered?.url !== url || unanswered.body !== body) {
    unanswered = { url, body, key: crypto.getRandomValues(new Uint32Array(4)).join("-") };
  }
  const headers = { ...headersFor(body), "idempotency-key": unanswered.key };
  try {
    const answer = await (await request(url, { method: "POST", body, headers })).json();
    unanswered = undefined;
    return answer;
  } catch (error) {
    if (error instanceof ApiError && error.status < 500) unanswered = undefined;
    throw error;
  }
}

/** A plain link cannot carry the token, so the file is fetched and then handed to the browser. */
export async function download(url: string): Promise<void> {
  const response = await request(url);
  const named = /filename="([^"]+)"/.exec(response.headers.get("content-disposition") ?? "")?.[1];
  saveAs(named ?? new URL(response.url).pathname.split("/").at(-1) ?? "", await response.blob());
}

export function saveAs(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.download = name;
  link.href = URL.createObjectURL(content);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

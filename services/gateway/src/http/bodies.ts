import { isUtf8 } from "node:buffer";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { ApiProblem } from "./problems.ts";

// The content type is never trusted: curl calls everything a form unless it is told otherwise.

export function takeBodiesAsBytes(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser(
    "*",
    { parseAs: "buffer" },
    async (_request: FastifyRequest, body: Buffer) => body,
  );
}

/** A `preValidation` hook for the routes whose body is one JSON value. */
export async function bodyAsJson(request: FastifyRequest): Promise<void> {
  request.body = parseJson(bytesOf(request));
}

export function bytesOf({ body }: FastifyRequest): Buffer {
  if (Buffer.isBuffer(body) && body.length > 0) return body;
  throw new ApiProblem(
    "bad-request",
    "The body is empty. With curl, send a file as --data-binary @FILE.",
  );
}

export function looksLikeJson(bytes: Buffer): boolean {
  return /^\s*(\{|\[\s*[{\]])/.test(bytes.toString("utf8", 0, 1024));
}

export function parseJson(bytes: Buffer, what = "The body"): unknown {
  if (!isUtf8(bytes)) throw new ApiProblem("bad-request", "JSON must be in UTF-8.");
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch (error) {
    throw new ApiProblem("bad-request", `${what} is not JSON: ${(error as Error).message}`);
  }
}

/**
 * The files of a multipart form by their fields' names, or undefined if the body is no such form.
 */
export async function formFilesOf(
  request: FastifyRequest,
): Promise<Map<string, Upload> | undefined> {
  const type = request.headers["content-type"] ?? "";
  if (!/^multipart\/form-data/i.test(type)) return undefined;
  const form = await new Response(bytesOf(request), { headers: { "content-type": type } })
    .formData()
    .catch(() => {
      throw new ApiProblem("bad-request", "The body is not a well-formed multipart form.");
    });
  const files = new Map<string, Upload>();
  for (const [field, value] of form) {
    if (files.has(field))
      throw new ApiProblem("bad-request", `The form has two fields named ${field}.`);
    const isText = typeof value === "string";
    const bytes = isText ? Buffer.from(value) : Buffer.from(await value.arrayBuffer());
    files.set(field, { file: isText ? field : value.name, bytes });
  }
  return files;
}

export interface Upload {
  /** Names it in messages. */
  readonly file: string;
  readonly bytes: Buffer;
}

/** The body itself or, from `curl -F`, the form's one file. */
export async function uploadOf(request: FastifyRequest, file: string): Promise<Upload> {
  const form = await formFilesOf(request);
  if (form === undefined) return { file, bytes: bytesOf(request) };
  const [only, other] = form.values();
  if (only !== undefined && other === undefined) return only;
  throw new ApiProblem(
    "bad-request",
    `This route takes one file, and the form has ${form.size} fields.`,
  );
}

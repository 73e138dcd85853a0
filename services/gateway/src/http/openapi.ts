import { Announcement, FinalNotice, Terms } from "@exdate/schemas";
import { ActionSummary, DeskAlert, ProblemDocument } from "@exdate/schemas/api";
import swagger from "@fastify/swagger";
import type { FastifyInstance } from "fastify";
import {
  createJsonSchemaTransform,
  createJsonSchemaTransformObject,
} from "fastify-type-provider-zod";
import { z } from "zod";

declare module "fastify" {
  interface FastifyContextConfig {
    upload?: UploadConfig;
  }
}

/** For a route that reads its own body: what JSON it takes, and whether also a file or a form. */
interface UploadConfig {
  readonly json?: z.ZodType;
  readonly file: boolean;
  /** The form's fields, each a file. The first is required. */
  readonly form?: readonly string[] | undefined;
}

/** Written once under `components`, since many routes hold them. */
const NAMED = { ActionSummary, Announcement, DeskAlert, FinalNotice, ProblemDocument, Terms };

const PROBLEM_RESPONSE = {
  description: "A problem, as RFC 9457 describes it",
  content: {
    "application/problem+json": { schema: { $ref: "#/components/schemas/ProblemDocument" } },
  },
};

const WRITE_HEADERS = z.toJSONSchema(
  z.object({
    "Idempotency-Key": z
      .string()
      .optional()
      .describe("The same key and request again has no second effect."),
    "Exdate-User": z
      .string()
      .optional()
      .describe("On a server without tokens, who is acting, percent-encoded."),
  }),
  { io: "input" },
);

/** A response that is not JSON, for the document alone. */
export function fileResponse(description: string, types: readonly string[]) {
  return {
    description,
    content: Object.fromEntries(types.map((type) => [type, { schema: z.unknown() }])),
  };
}

/**
 * The document comes from the schemas and roles that the routes are checked by, so it cannot differ
 * from them.
 */
export async function describeRoutes(app: FastifyInstance): Promise<void> {
  const schemaRegistry = z.registry<{ id?: string | undefined }>();
  for (const [id, schema] of Object.entries(NAMED)) schemaRegistry.add(schema, { id });
  const fromZod = createJsonSchemaTransform({ schemaRegistry });

  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: {
        title: "exdate",
        version: "1",
        description: "Corporate actions on listed equity derivatives.",
      },
      components: { securitySchemes: { token: { type: "http", scheme: "bearer" } } },
    },
    transformObject: createJsonSchemaTransformObject({ schemaRegistry }),
    transform(document) {
      const { schema, url } = fromZod(document);
      const { roles, upload } = document.route.config ?? {};
      const described = {
        ...schema,
        ...(roles && { security: [{ token: [] }], "x-roles": roles }),
        ...(upload && { body: { content: contentOf(upload) } }),
        ...(document.route.method === "POST" && { headers: WRITE_HEADERS }),
        response: { ...(schema?.response as object), default: PROBLEM_RESPONSE },
      };
      return { schema: described, url };
    },
  });
}

function contentOf({ json, file, form }: UploadConfig): object {
  const binary = { type: "string", format: "binary" };
  const properties = Object.fromEntries((form ?? []).map((field) => [field, binary]));
  return {
    ...(json && { "application/json": { schema: z.toJSONSchema(json, { io: "input" }) } }),
    ...(file && { "application/octet-stream": { schema: binary } }),
    ...(form && {
      "multipart/form-data": { schema: { type: "object", properties, required: form.slice(0, 1) } },
    }),
  };
}

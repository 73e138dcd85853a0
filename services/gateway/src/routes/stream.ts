import { Readable } from "node:stream";
import { StreamEvent, StreamQuery } from "@exdate/schemas/api";
import type { z } from "zod";
import { EVERYONE } from "../access/callers.ts";
import { identify } from "../access/identify.ts";
import type { Api } from "../http/api.ts";
import { ApiProblem } from "../http/problems.ts";
import { lastNumberIn } from "../projection/feed.ts";
import type { ServerContext } from "../settings.ts";
import { FEED, OVERVIEW } from "../tables.ts";
import { followFeed } from "../views/feed.ts";

const MAX_STREAMS = 200;
const MAX_STREAMS_A_CALLER = 50;

export function streamRoutes(api: Api, context: ServerContext): void {
  const { host } = context;
  const streams = new Map<AbortController, string>();
  api.addHook("preClose", async () => {
    for (const stream of streams.keys()) stream.abort();
  });

  api.get(
    "/v1/events",
    {
      config: { roles: EVERYONE },
      schema: {
        summary: "What happens, as server-sent events. Resumes after Last-Event-ID",
        querystring: StreamQuery,
        response: {
          200: {
            description: "Each event's data",
            content: { "text/event-stream": { schema: StreamEvent as z.ZodType } },
          },
        },
      },
    },
    async (request, reply) => {
      const { caller, headers, query } = request;
      const ofCaller = [...streams.values()].filter((name) => name === caller.name);
      if (streams.size >= MAX_STREAMS || ofCaller.length >= MAX_STREAMS_A_CALLER) {
        throw new ApiProblem("too-many-requests", "Too many streams are open. Close one first.");
      }
      const ending = new AbortController();
      streams.set(ending, caller.name);
      reply.raw.once("close", () => {
        ending.abort();
        streams.delete(ending);
      });

      const resumeAt = headers["last-event-id"];
      const after = resumeAt
        ? Number(resumeAt)
        : (query.after ?? (await lastNumberIn(FEED, host.rows(OVERVIEW))));
      const mayGoOn = async (): Promise<boolean> =>
        !((await identify(context, request)) instanceof ApiProblem);
      const frames = followFeed(host, { caller, after, mayGoOn, signal: ending.signal });
      // x-accel-buffering keeps nginx from holding events back.
      reply
        .type("text/event-stream; charset=utf-8")
        .headers({ connection: "close", "x-accel-buffering": "no" });
      return reply.send(Readable.from(frames, { objectMode: false }));
    },
  );
}

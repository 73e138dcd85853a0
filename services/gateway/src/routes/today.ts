import { AdvicesPage, AdvicesQuery, Rulebooks, Session, Today } from "@exdate/schemas/api";
import { z } from "zod";
import { EVERYONE, isProven, isStaff, UNNAMED } from "../access/callers.ts";
import type { Api } from "../http/api.ts";
import { fileResponse } from "../http/openapi.ts";
import type { Context } from "../settings.ts";
import { OVERVIEW } from "../tables.ts";
import { calendarOf } from "../views/calendar.ts";
import { connectionsOf, feedWatcher } from "../views/connections.ts";
import { currentActions, listAdvices, today } from "../views/lists.ts";
import { marketList, rulebookList } from "../views/rulebooks.ts";

/** A calendar program drops what leaves the feed, so recent actions stay in it. */
const CALENDAR_DAYS_BACK = 31;
const CalendarQuery = z.object({
  token: z.string().optional().describe("A viewer's or a member's token."),
});

export function todayRoutes(api: Api, context: Context): void {
  const { host, settings } = context;
  const feedsHeard = feedWatcher(context);
  const { clock } = host;
  const overview = host.rows(OVERVIEW);

  api.get(
    "/v1/session",
    {
      config: { roles: EVERYONE },
      schema: { summary: "Who you are, and the clock", response: { 200: Session } },
    },
    async ({ caller }) => ({
      tokensRequired: isProven(caller),
      name: isProven(caller) || caller.name !== UNNAMED ? caller.name : undefined,
      role: caller.role,
      member: caller.member,
      endsAt: caller.sessionEndsAt,
      clock: { now: new Date(clock.now()).toISOString(), kind: clock.kind, speed: clock.speed },
      banner: settings.banner,
      markets: marketList(settings.markets),
    }),
  );

  api.get(
    "/v1/rulebooks",
    {
      config: { roles: EVERYONE },
      schema: { summary: "Each market's rules, with their marks", response: { 200: Rulebooks } },
    },
    async () => rulebookList(settings.markets),
  );

  api.get(
    "/v1/today",
    {
      config: { roles: EVERYONE },
      schema: { summary: "What needs a person, and what is coming", response: { 200: Today } },
    },
    async ({ caller }) => {
      const heard = await feedsHeard();
      return {
        ...(await today(overview, clock.now(), caller)),
        hearsOfOrders: heard.has("orders"),
        connections: isStaff(caller) ? await connectionsOf(context, heard) : [],
      };
    },
  );

  api.get(
    "/v1/calendar.ics",
    {
      config: { roles: EVERYONE, tokenInUrl: true },
      schema: {
        summary: "The coming actions, for a calendar program",
        querystring: CalendarQuery,
        response: { 200: fileResponse("An iCalendar feed", ["text/calendar"]) },
      },
    },
    async ({ caller }, reply) => {
      const actions = await currentActions(overview, clock.now(), caller, CALENDAR_DAYS_BACK);
      return reply.type("text/calendar; charset=utf-8").send(calendarOf(actions, clock));
    },
  );

  api.get(
    "/v1/advices",
    {
      config: { roles: EVERYONE },
      schema: {
        summary: "Events that need no adjustment",
        querystring: AdvicesQuery,
        response: { 200: AdvicesPage },
      },
    },
    ({ query }) => listAdvices(overview, query),
  );
}

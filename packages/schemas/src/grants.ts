import type { Topic } from "./events.ts";

/** Who may log in to Kafka. Each service is a role, and reads in the group of its name. */
export const SERVICE_ROLES = [
  "workflow",
  "order-book-purge",
  "notice-publisher",
  "gateway",
] as const;

export const OUTSIDE_ROLES = {
  "notice-feed": "sends announcements",
  "market-feed": "sends closes, snapshots and listings",
  venue: "sends orders, and reads which were cancelled",
  canceller: "cancels orders, and learns the outcome",
  subscriber: "reads Final Notices",
  clearing: "reads Final Notices and payments",
  auditor: "reads each action's history",
} as const;

type ServiceRole = (typeof SERVICE_ROLES)[number];
export type KafkaRole = ServiceRole | keyof typeof OUTSIDE_ROLES;

interface Access {
  readonly read: readonly KafkaRole[];
  readonly write: readonly KafkaRole[];
}

/** The one table of rights. A new topic does not compile until it has its line. */
export const GRANTS: Readonly<Record<Topic, Access>> = {
  announcements: { read: ["workflow", "gateway"], write: ["workflow", "gateway", "notice-feed"] },
  decisions: { read: ["workflow"], write: ["gateway"] },
  "market-data": { read: ["workflow", "gateway"], write: ["gateway", "market-feed"] },
  orders: { read: ["order-book-purge", "gateway"], write: ["gateway", "venue"] },
  "order-cancellation-requested": {
    read: ["order-book-purge", "gateway"],
    write: ["workflow", "gateway", "canceller"],
  },
  "cancellation-answers": { read: ["canceller"], write: ["order-book-purge"] },
  "orders-cancelled": {
    read: ["workflow", "order-book-purge", "gateway", "venue"],
    write: ["order-book-purge"],
  },
  "adjustment-computed": { read: ["notice-publisher", "gateway"], write: ["workflow"] },
  "adjustment-published": {
    read: ["workflow", "order-book-purge", "gateway", "subscriber", "clearing"],
    write: ["notice-publisher"],
  },
  "member-results": { read: ["gateway", "clearing"], write: ["workflow", "order-book-purge"] },
  lifecycle: { read: ["workflow", "order-book-purge", "gateway", "auditor"], write: ["workflow"] },
  "gateway-feed": { read: ["gateway"], write: ["gateway"] },
  changelog: { read: SERVICE_ROLES, write: SERVICE_ROLES },
  generations: { read: [], write: SERVICE_ROLES },
  "dead-letter": { read: ["gateway"], write: SERVICE_ROLES },
};

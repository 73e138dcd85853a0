import type { WorkflowSettings } from "@exdate/domain/lifecycle";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { createEvent, publish, type Service, type Store } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { workflow } from "@exdate/workflow";
import { createAgenda } from "./agenda.ts";
import { deploy, inventWeather } from "./deployment.ts";
import { openMarket } from "./market.ts";
import { topicsOn } from "./one-market.ts";
import { staffDesk } from "./operators.ts";
import { judge, type Tally, tallyOf } from "./oracle/judge.ts";
import { seeded } from "./random.ts";
import { inventScenarios } from "./scenario.ts";
import { createTopics, type Posted } from "./topics.ts";
import type { Input } from "./truth.ts";

/** A fault, planted by wrapping a port or a service. The product knows nothing of it. */
export interface Sabotage {
  readonly settings?: Partial<WorkflowSettings>;
  store?(store: Store): Store;
  service?(service: Service): Service;
}

export interface Outcome {
  /** Each starts with the name of the rule that was broken. */
  readonly violations: readonly string[];
  readonly tally: Tally;
  readonly journal: readonly Posted[];
}

/** One year, from one seed. */
export async function simulate(seed: number, sabotage: Sabotage = {}): Promise<Outcome> {
  const random = seeded(seed);
  const scenarios = inventScenarios(random, seed % 6 === 0);
  const [scenario] = scenarios;
  const [runtime, agenda, topics] = [openEmbedded(), createAgenda(), createTopics(seed % 10 === 0)];
  const store = sabotage.store?.(runtime.store) ?? runtime.store;
  const site = {
    random,
    agenda,
    store,
    topics,
    weather: inventWeather(random, scenario.forcesParts),
  };
  const services = [
    workflow({ ...scenario.settings, ...sabotage.settings }),
    orderBookPurge(),
    noticePublisher(),
  ];
  const deployment = deploy(
    services.map((service) => sabotage.service?.(service) ?? service),
    site,
  );

  let count = 0;
  function send({ at, name, data, author }: Input): void {
    const event = createEvent(name, data, {
      id: String(++count),
      source: "outside",
      time: at,
      author,
    });
    agenda.at(at, () => publish(deployment.bus, [event]));
  }
  const views = scenarios.map((each) => ({
    scenario: each,
    topics: scenarios.length > 1 ? topicsOn(each.market, topics) : topics,
    deployment,
  }));
  for (const view of views) {
    const own = { ...site, topics: view.topics };
    view.scenario.inputs.forEach(send);
    const market = openMarket(view.scenario, own, send);
    if (scenario.desk !== "absent") staffDesk(view.scenario, own, market, send);
  }

  const troubles: string[] = [];
  await agenda.run().catch((error) => troubles.push(`comes to rest: ${error.stack}`));
  await runtime.close();
  const everything = { ...scenario, orders: scenarios.flatMap(({ orders }) => orders) };
  return {
    violations: [...troubles, ...new Set(views.flatMap(judge))],
    tally: tallyOf({ scenario: everything, topics, deployment }),
    journal: topics.journal,
  };
}

export function describeFailure(seed: number, { violations }: Outcome): string {
  const replay = `replay it with: npx tsx test/simulation/campaign.ts --seed ${seed}`;
  return [`seed ${seed} failed`, ...violations, replay].join("\n  ");
}

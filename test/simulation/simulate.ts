import type { WorkflowSettings } from "@exdate/domain/lifecycle";
import { noticePublisher } from "@exdate/notice-publisher";
import { orderBookPurge } from "@exdate/order-book-purge";
import { createEvent, publish, type Service, type Store } from "@exdate/runtime";
import { openEmbedded } from "@exdate/runtime/embedded";
import { workflow } from "@exdate/workflow";
import { createAgenda } from "./agenda.ts";
import { deploy, inventWeather } from "./deployment.ts";
import { openMarket } from "./market.ts";
import { staffDesk } from "./operators.ts";
import { judge, type Tally, tallyOf } from "./oracle/judge.ts";
import { seeded } from "./random.ts";
import { inventScenario } from "./scenario.ts";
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
  const scenario = inventScenario(random);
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
  scenario.inputs.forEach(send);
  const market = openMarket(scenario, site, send);
  if (scenario.desk !== "absent") staffDesk(scenario, site, market, send);

  const troubles: string[] = [];
  await agenda.run().catch((error) => troubles.push(`comes to rest: ${error.stack}`));
  await runtime.close();
  const evidence = { scenario, topics, deployment };
  return {
    violations: [...troubles, ...judge(evidence)],
    tally: tallyOf(evidence),
    journal: topics.journal,
  };
}

export function describeFailure(seed: number, { violations }: Outcome): string {
  const replay = `replay it with: npx tsx test/simulation/campaign.ts --seed ${seed}`;
  return [`seed ${seed} failed`, ...violations, replay].join("\n  ");
}

import { Command } from "commander";
import type { Component } from "../../engine/component.ts";
import { type GatewayFlags, withGatewayOptions } from "../../options/gateway.ts";
import {
  setting,
  wholeNumber,
  withClockOptions,
  withClusterOptions,
  withGroup,
  withLogOptions,
  withUpgradeOptions,
} from "../../options/runtime.ts";
import { type VenueOptions, withVenueOptions } from "../../options/venue.ts";
import { type WorkflowFlags, withWorkflowOptions } from "../../options/workflow.ts";
import type { ServiceFlags } from "./service.ts";

/** The workflow's flags that also shape the gateway's dry runs. */
const SHARED_WITH_GATEWAY = [
  "policy",
  "rulebooks",
  "holidays",
  "cutOffMinutes",
  "model",
  "approve",
  "approveDecisions",
];

const EXAMPLE = `
Example:
  export $(infra/local up)
  exdate topics create
  exdate service workflow --monitor-port 9464`;

export function declareService(exdate: Command): void {
  const service = exdate
    .command("service")
    .summary("run one service, on Kafka and Redis")
    .description(
      "Runs one copy of one service until it is stopped. Any number of copies share the work.",
    )
    .addHelpText("after", EXAMPLE);

  const workflow = service
    .command("workflow")
    .description("takes each action through its lifecycle");
  runs(withWorkflowOptions(workflow), async (flags: WorkflowFlags) =>
    (await import("../../engine/workflow.ts")).workflowComponent(flags),
  );

  const purge = service
    .command("order-book-purge")
    .description("cancels orders, and keeps contracts closed");
  runs(withVenueOptions(purge, { fromEnvironment: true }), async (flags: VenueOptions) =>
    (await import("../../engine/purge.ts")).purgeComponent(flags),
  );

  const publisher = service.command("notice-publisher").description("issues Final Notices");
  runs(publisher, async () => (await import("../../engine/publisher.ts")).publisherComponent());

  const gateway = service.command("gateway").description("serves the HTTP API and the console");
  for (const option of withWorkflowOptions(new Command()).options) {
    if (SHARED_WITH_GATEWAY.includes(option.attributeName())) gateway.addOption(option);
  }
  runs(withGatewayOptions(gateway), async (flags: GatewayFlags) => {
    const { print } = await import("../../terminal/output.ts");
    const onListening = (url: string): void => print(`exdate is at ${url}`);
    return (await import("../../engine/gateway.ts")).gatewayComponent(flags, { onListening });
  });
}

function runs<Flags>(command: Command, load: (flags: Flags) => Promise<Component>): void {
  const options = [
    setting("--monitor-host <address>", "where /healthz, /readyz and /metrics are served").default(
      "127.0.0.1",
    ),
    setting("--monitor-port <n>", "0 picks a free one, and logs it")
      .argParser(wholeNumber(0, 65_535))
      .default(0),
    setting("--start-timeout <seconds>", "how long to wait for Kafka and Redis at the start")
      .argParser(wholeNumber(0, 86_400))
      .default(30),
    setting(
      "--session-timeout <seconds>",
      "how long a silent copy keeps its partitions (default: 15)",
    ).argParser(wholeNumber(6, 1800)),
  ];
  withGroup(command, "Process:", options);
  withUpgradeOptions(command);
  withLogOptions(withClockOptions(withClusterOptions(command))).action(
    async (flags: Flags & ServiceFlags) => {
      const { runService } = await import("./service.ts");
      await runService(() => load(flags), flags);
    },
  );
}

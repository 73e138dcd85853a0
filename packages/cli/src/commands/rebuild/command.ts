import type { Command } from "commander";
import { type ClusterFlags, withClusterOptions } from "../../options/runtime.ts";

const NOTES = `
Services repair a Redis that is behind by themselves. This is for one that is empty, or with no service running.
Services may be running: they wait, then go on. Nothing is published or cancelled a second time.
A Redis that is in step with the changelog is left alone, and a rebuild that was cut short can be run again.`;

export function declareRebuild(exdate: Command): void {
  const command = exdate
    .command("rebuild")
    .summary("restore a lost Redis from the topics")
    .description("Restores every service's state in Redis from the changelog topic.");
  withClusterOptions(command)
    .addHelpText("after", NOTES)
    .action(async (flags: ClusterFlags) => {
      const { rebuild } = await import("./rebuild.ts");
      await rebuild(flags);
    });
}

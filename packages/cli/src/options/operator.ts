import { type Command, Option } from "commander";
import { type RuntimeFlags, wholeNumber, withRuntimeOptions } from "./runtime.ts";

export interface OperatorFlags extends RuntimeFlags {
  readonly by: string;
  readonly reason: string;
  readonly timeout: number;
}

/**
 * For commands that talk to an engine. Kafka's brokers and no data folder are enough to choose the
 * cluster.
 */
export function withEngineOptions(command: Command): Command {
  return withRuntimeOptions(command).hook("preAction", () => {
    const { data, kafkaBrokers } = command.opts<RuntimeFlags>();
    if (command.getOptionValueSource("runtime") === "default" && !data && kafkaBrokers) {
      command.setOptionValue("runtime", "cluster");
    }
  });
}

export function withOperatorOptions(command: Command, timeoutSeconds: number): Command {
  const timeout = new Option("--timeout <seconds>", "how long to wait for the answer");
  command
    .requiredOption("--by <name>", "who asks; it goes into the history")
    .requiredOption("--reason <text>", "why; it goes into the history")
    .addOption(timeout.argParser(wholeNumber(1, 86_400)).default(timeoutSeconds));
  return withEngineOptions(command);
}

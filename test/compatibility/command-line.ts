import { execFile } from "node:child_process";
import { promisify } from "node:util";

// This runs inside a checkout, so that the release describes its own commands.
const DESCRIBE_COMMANDS = `
  import { program } from "./packages/cli/src/program.ts";
  const describe = (command) => ({
    name: command.name(),
    arguments: command.registeredArguments,
    options: command.options,
    commands: command.commands.map(describe),
  });
  process.stdout.write(JSON.stringify(describe(program())));
`;

function factsOfInput(name: string, input, isRequired: boolean) {
  return [
    name,
    ...(isRequired ? [`${name} is required`] : []),
    ...(input.variadic ? [`${name} takes several`] : []),
    ...(input.short ? [`${name} is also ${input.short}`] : []),
    ...(input.envVar ? [`${name} is also ${input.envVar}`] : []),
    ...(input.defaultValue === undefined ? [] : [`${name} defaults to ${input.defaultValue}`]),
    ...(input.argChoices ?? []).map((choice) => `${name} can be ${choice}`),
  ];
}

function factsOf(command, parents = []) {
  const path = [...parents, command.name];
  const name = path.join(" ");
  return [
    name,
    ...command.arguments.flatMap((argument, index) =>
      factsOfInput(`${name} <argument ${index + 1}>`, argument, argument.required),
    ),
    ...command.options.flatMap((option) =>
      factsOfInput(`${name} ${option.long}`, option, option.mandatory),
    ),
    ...command.commands.flatMap((inner) => factsOf(inner, path)),
  ];
}

/** The command line of the checkout at `root`, as one sentence for each fact. */
export async function commandLineOf(root: string): Promise<string[]> {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--import=tsx", "--input-type=module", "-e", DESCRIBE_COMMANDS],
    { cwd: root },
  );
  return factsOf(JSON.parse(stdout));
}

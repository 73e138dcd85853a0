import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { Refusal } from "@exdate/domain";
import { decodeText } from "@exdate/formats/text";
import { type Command, InvalidArgumentError, type Option } from "commander";
import { parse, TomlError } from "smol-toml";
import { z } from "zod";

const Scalar = z.union([z.string(), z.number(), z.boolean(), z.date()]);
const Value = z.union([Scalar, Scalar.array()]);
type Value = z.infer<typeof Value>;

/** A file that set these would change what every command does, or who seems to ask. */
const OF_ONE_CALL = ["config", "version", "demo", "dry-run", "by", "reason", "release"];
const SECRET = /password|secret/;

interface Call {
  readonly exdate: Command;
  readonly command: Command;
  readonly ignored: readonly string[];
}

/**
 * Gives the command each of the file's settings that it has a flag for, unless the command line or
 * the environment has set it. A name that no command knows is refused: a misspelt `approve` must not
 * turn four eyes off in silence.
 */
export async function applySettings(file: string, call: Call): Promise<void> {
  const { exdate, command, ignored } = call;
  const faults: string[] = [];
  const known = optionsUnder(exdate);
  for (const [name, written] of Object.entries(await readToml(file))) {
    try {
      const value = checked(name, written, known);
      const option = command.options.find((each) => each.name() === name);
      if (option === undefined || ignored.includes(name)) continue;
      const source = command.getOptionValueSource(option.attributeName());
      if (source === "cli" || source === "env") continue;
      const parsed = parsedAs(option, value, dirname(file));
      command.setOptionValueWithSource(option.attributeName(), parsed, "config");
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      faults.push(`${name}: ${error.message}`);
    }
  }
  if (faults.length > 0) throw new Refusal(faults.map((message) => ({ file, message })));
}

async function readToml(file: string): Promise<Record<string, unknown>> {
  const bytes = await readFile(file).catch(({ code }: NodeJS.ErrnoException) => {
    const message = `this settings file cannot be read (${code}); \`exdate init\` writes one`;
    throw new Refusal({ file, message });
  });
  try {
    return parse(decodeText(bytes));
  } catch (error) {
    if (error instanceof Refusal) throw error.inFile(file);
    if (!(error instanceof TomlError)) throw error;
    // The rest of the library's message quotes the file, which may hold a secret address.
    const [cause] = error.message.split("\n");
    const message = `${cause}. Write each setting as name = "value".`;
    throw new Refusal({ file, line: error.line, message });
  }
}

function optionsUnder({ options, commands }: Command): Option[] {
  return [...options, ...commands.flatMap(optionsUnder)];
}

function checked(name: string, written: unknown, known: readonly Option[]): Value {
  const options = known.filter((option) => option.name() === name);
  const value = Value.safeParse(written).data;
  if (value === undefined)
    throw new InvalidArgumentError(
      "The file has no sections: write each setting at its top level.",
    );
  if (options.length === 0) throw new InvalidArgumentError(whyUnknown(name, known));
  if (OF_ONE_CALL.includes(name) || options.every(({ mandatory }) => mandatory))
    throw new InvalidArgumentError(`Give --${name} on the command line.`);
  return value;
}

function whyUnknown(name: string, known: readonly Option[]): string {
  if (SECRET.test(name))
    return `Set the variable EXDATE_${name.toUpperCase().replaceAll("-", "_")} instead.`;
  const letters = (text: string): string => text.toLowerCase().replaceAll(/[^a-z]/g, "");
  const alike = known.find((option) => letters(option.name()) === letters(name));
  return alike
    ? `Write it as ${alike.name()}.`
    : "There is no such setting. Each has the name of its flag: see `exdate serve --help`.";
}

/** As commander would take it from the command line. A list is the flag given several times. */
function parsedAs(option: Option, value: Value, folder: string): unknown {
  if (!option.required && !option.optional) {
    if (typeof value !== "boolean") throw new InvalidArgumentError("Give true or false.");
    return option.negate ? !value : value;
  }
  const texts = [value]
    .flat()
    .map((each) => (each instanceof Date ? each.toISOString() : String(each)))
    .map((text) => pathFrom(folder, option, text));
  if (texts.length === 0 || texts.includes(""))
    throw new InvalidArgumentError("Give a value, or take the line out.");
  const { parseArg } = option;
  if (parseArg === undefined) {
    if (option.variadic) return texts;
    if (texts.length > 1 && !option.flags.includes("<list>"))
      throw new InvalidArgumentError("Give one value, not a list.");
    return texts.join(",");
  }
  const parsed = texts.reduce<unknown>((earlier, text) => parseArg(text, earlier), undefined);
  if (texts.length > 1 && typeof parsed !== "object")
    throw new InvalidArgumentError("Give one value, not a list.");
  return parsed;
}

/** A path starts from the settings file, so that it means the same from any folder. */
function pathFrom(folder: string, { flags }: Option, text: string): string {
  const kinds = /<(.*?)(\.\.\.)?>/.exec(flags)?.[1]?.split("|") ?? [];
  const isPath = (kind: string): boolean => ["file", "dir", "folder", "path"].includes(kind);
  if (text === "" || !kinds.some(isPath)) return text;
  const path = resolve(folder, text);
  // Where a name may stand in place of a file, as with --policy, only a file that is there counts.
  return kinds.every(isPath) || existsSync(path) ? path : text;
}

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { SETTINGS_TEXT } from "../../packages/cli/src/commands/init/settings-text.ts";
import { program } from "../../packages/cli/src/program.ts";
import { scratchFolder } from "../support/exdate.ts";

afterEach(() => vi.unstubAllEnvs());

/** The flags that a command would work with. */
async function flagsOf(text: string | Buffer, line: string, declare = (_command) => undefined) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "desk.toml"), text);
  const exdate = program().configureOutput({ writeErr: () => undefined });
  const words = line.split(" ");
  const command = exdate.commands.find((each) => each.name() === words[0]);
  declare(command.action(() => undefined));
  await exdate.parseAsync([...words, "--config", join(folder, "desk.toml")], { from: "user" });
  return { ...command.opts(), folder };
}

describe("a settings file", () => {
  it("gives way to a variable, and that to a flag", async () => {
    vi.stubEnv("EXDATE_PORT", "2");
    vi.stubEnv("EXDATE_RATE_LIMIT", "2");
    const flags = await flagsOf("port = 1\nrate-limit = 1\nmax-upload = 1", "serve --port 3");
    expect(flags).toMatchObject({ port: 3, rateLimit: 2, maxUpload: 1 });
  });

  it("as `init` writes it has four eyes on, and no example in it is refused", async () => {
    const flags = await flagsOf(SETTINGS_TEXT.replaceAll(/^# (?=[a-z-]+ = )/gm, ""), "serve");
    expect(flags).toMatchObject({
      approve: "both",
      approveDecisions: true,
      data: join(flags.folder, "data"),
      inbox: join(flags.folder, "inbox"),
      mailTo: "desk@example.com",
    });
  });

  it("sets a flag that is added later, a list, and an instant, as Notepad saves them", async () => {
    const text = `\ufeffcrest = "a.png"\r\nthreshold = ["price-jump=40", "rows-lost=5"]\r\npolicy = "eurex"\r\nrehearse-from = 2021-06-14T18:00:00+02:00\r\n`;
    const flags = await flagsOf(Buffer.from(text, "utf16le"), "serve", (serve) =>
      serve.option("--crest <file>"),
    );
    expect(flags).toMatchObject({
      crest: join(flags.folder, "a.png"),
      threshold: ["price-jump=40", "rows-lost=5"],
      policy: "eurex",
      rehearseFrom: Date.UTC(2021, 5, 14, 16),
    });
  });

  it("gives a replay or a rehearsal no venue, and a replay no store", async () => {
    const text = 'data = "live"\nvenue = "fix://127.0.0.1:1"\ncut-off-minutes = 30';
    const run = await flagsOf(text, "run a.txt --market m --out o");
    expect([run.data, run.venue, run.cutOffMinutes]).toEqual([undefined, undefined, 30]);
    expect(
      (await flagsOf(text, "serve --rehearse-from 2021-06-14T18:00:00Z")).venue,
    ).toBeUndefined();
  });

  it.for([
    ['aprove = "both"', "aprove: There is no such setting"],
    ["approveDecisions = true", "Write it as approve-decisions"],
    ['approve = "all"', "Allowed choices are"],
    ['approve-decisions = "no"', "Give true or false"],
    ["port = [1, 2]", "Give one value"],
    ['[serve]\napprove = "both"', "serve: The file has no sections"],
    ['smtp-password = "x"', "Set the variable EXDATE_SMTP_PASSWORD"],
    ['by = "supervisor"', "Give --by on the command line"],
    ["port = 1\napprove = both", "desk.toml line 2"],
  ])("is refused with %j", async ([text, why]) => {
    await expect(flagsOf(text, "serve")).rejects.toThrow(why);
  });
});

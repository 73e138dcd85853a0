import { type Command, Option } from "commander";

export interface VenueOptions {
  readonly venue?: string;
  readonly venueSymbols?: string;
}

/** A replay or a rehearsal reaches a venue only when its own command line says so. */
export function withVenueOptions(
  command: Command,
  { fromEnvironment }: { fromEnvironment: boolean },
): Command {
  const venue = new Option(
    "--venue <url>",
    "cancel at a FIX 4.4 venue: fix://HOST:PORT?sender=A&target=B",
  );
  const symbols = new Option(
    "--venue-symbols <file>",
    'the venue\'s symbols, as JSON: {"DF1": "EDF-OPT"}',
  );
  if (!fromEnvironment) return command.addOption(venue).addOption(symbols);
  return command
    .addOption(venue.env("EXDATE_VENUE"))
    .addOption(symbols.env("EXDATE_VENUE_SYMBOLS"))
    .hook("preAction", () => {
      if (command.getOptionValue("rehearseFrom") === undefined) return;
      const source = command.getOptionValueSource("venue");
      if (source !== "env" && source !== "config") return;
      command.setOptionValue("venue", undefined);
      const ignored = source === "env" ? "EXDATE_VENUE" : "the settings file's venue";
      process.stderr.write(
        `warning: a rehearsal ignores ${ignored}; give --venue to reach a venue\n`,
      );
    });
}

import { z } from "zod";

// Zod compiles a parser for each schema, which repays its cost only over the rows of a long table.
// A schema reads this setting when it is built, so this file is loaded before any of them.
z.config({ jitless: true });

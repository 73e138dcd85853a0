import { readFileSync, writeFileSync } from "node:fs";
import { withMachinePicture } from "../test/lifecycle/machine-picture.ts";

const page = new URL("../docs/lifecycle.md", import.meta.url);
writeFileSync(page, withMachinePicture(readFileSync(page, "utf8")));

import { writeFileSync } from "node:fs";
import { machinePicture } from "../test/docs/machine-picture.ts";

writeFileSync(new URL("../docs/pictures/lifecycle.svg", import.meta.url), await machinePicture());

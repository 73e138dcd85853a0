// A thread cannot start from TypeScript. This file stands in when the sources are run; a build
// puts the module below in its place.
import { register } from "tsx/esm/api";

register();
await import("./download-thread.ts");

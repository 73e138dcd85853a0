export { countActionsByState, listActions } from "./queries.ts";
export { workflow } from "./service.ts";

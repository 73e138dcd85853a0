export { type Candidate, candidatesOf, recordArchival, workflowArchivist } from "./archiving.ts";
export { actionsOfNotice, countActionsByState, listActions } from "./queries.ts";
export { workflow } from "./service.ts";
export { stepsOf } from "./steps.ts";
export type { Step } from "./tables.ts";

/**
 * Long work that pauses now and then, so that a server can answer in between. The domain has no
 * clock, so whoever runs it decides what to do with each pause.
 */
export type Steps<Result> = Generator<void, Result, void>;

/** Runs through every pause. */
export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Room for every action of a busy evening. */
const KEPT = 5000;

/**
 * Remembers a pure function's results by the JSON of its argument. Every event on a share has each
 * of its actions looked at again, and nearly always nothing that the function reads has changed.
 */
export function recalling<Input, Result>(
  compute: (input: Input) => Result,
): (input: Input) => Result {
  const known = new Map<string, { readonly result: Result }>();
  return (input) => {
    const key = JSON.stringify(input);
    const entry = known.get(key) ?? { result: compute(input) };
    if (known.size === KEPT) known.clear();
    known.set(key, entry);
    return entry.result;
  };
}

/** Returns what writes an instant as 2021-06-14 18:30, which is how the Swedish locale does. */
export function localTimeIn(timeZone: string): (instant: string | undefined) => string {
  const format = new Intl.DateTimeFormat("sv", {
    timeZone,
    dateStyle: "short",
    timeStyle: "short",
  });
  return (instant) => (instant === undefined ? "" : format.format(new Date(instant)));
}

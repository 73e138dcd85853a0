// Small turns of English that the command, the API and the console all use.

/** "1 order", "1,204 orders". */
export function counted(count: number, one: string, several = `${one}s`): string {
  const digits = String(count).replace(/\B(?=(\d{3})+$)/g, ",");
  return `${digits} ${count === 1 ? one : several}`;
}

/** "A, B and C". */
export function listed(names: readonly string[]): string {
  return names.length < 2 ? names.join("") : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The engine's messages are phrases, made to follow a file's name. This lets one stand alone. */
export function sentence(text: string): string {
  return capitalised(text) + (/[.?!…]$/.test(text) ? "" : ".");
}

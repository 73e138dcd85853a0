/** The runtime cannot start as it was set up. The message tells the user what to change. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

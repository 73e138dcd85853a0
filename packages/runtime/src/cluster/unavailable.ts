import { SetupError } from "../setup-error.ts";

/** A server does not answer just now. Unlike a wrong login, that may pass by itself. */
export class Unavailable extends SetupError {}

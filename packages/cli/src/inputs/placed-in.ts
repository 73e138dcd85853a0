import { Refusal } from "@exdate/domain";
import { nameOfFile } from "./file-bytes.ts";

/**
 * The domain knows no files, so what it refuses is placed here in the one that the input came from.
 */
export function placedIn<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? error.inFile(nameOfFile(path)) : error;
  }
}

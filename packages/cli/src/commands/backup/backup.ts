import { openEmbedded } from "@exdate/runtime/embedded";
import { print } from "../../terminal/output.ts";

export async function backUp(data: string, folder: string): Promise<void> {
  const runtime = openEmbedded(data, { mustExist: true });
  try {
    print(runtime.backUpTo(folder));
  } finally {
    await runtime.close();
  }
}

/** Tests that need a build of Giac. Without one they are skipped, but under CI=true, where they fail. */
import { GiacNotFoundError, locateGiac } from "../../../backends/giac/locate.ts";

function isBuilt(): boolean {
  try {
    return locateGiac() !== undefined;
  } catch (error) {
    if (error instanceof GiacNotFoundError) return false;
    throw error;
  }
}

const ignore = !isBuilt() && Deno.env.get("CI") !== "true";

export function giacTest(name: string, fn: (context: Deno.TestContext) => void | Promise<void>): void {
  Deno.test({ name, ignore, fn });
}

/**
 * Builds Giac into the cache unless there is a build, and prints its folder: `deno task giac`.
 * @module
 */
import { fileURLToPath } from "node:url";
import {
  cacheFolder,
  configuredFolder,
  type GiacLocation,
  GiacNotFoundError,
  locateGiac,
} from "../locate.ts";
import { BuildError, readRecipe, runRecipe } from "./recipe.ts";
import { inspectMachine, installTools, obstacle } from "./tools.ts";

/** A build of Giac, or the reason, in one line, why there is none. */
export type GiacAvailability = { readonly location: GiacLocation } | { readonly reason: string };

function findGiac(): GiacAvailability {
  try {
    return { location: locateGiac() };
  } catch (error) {
    if (error instanceof GiacNotFoundError) return { reason: error.message };
    throw error;
  }
}

async function build(log: (line: string) => void): Promise<void> {
  const start = performance.now();
  const elapsed = () => `${Math.round((performance.now() - start) / 1000)} s`;
  const machine = await inspectMachine();
  const reason = obstacle(machine);
  const folder = cacheFolder();
  if (reason !== undefined) throw new BuildError(reason);
  if (folder === undefined) throw new BuildError("there is no cache; set FIRSTINT_CACHE to a folder");
  const recipe = await readRecipe();
  log(`Building Giac (GPL-3.0-or-later) into ${folder}. This takes about 4 minutes on two cores, once.`);
  if (machine.missingPackages.length > 0) {
    const apt = machine.privilege === "sudo" ? "sudo apt-get" : "apt-get";
    const packages = machine.missingPackages.join(", ");
    log(`Installing with ${apt}: ${packages} (over 1 GB with Emscripten's compilers).`);
    await installTools(machine);
    log(`  tools: ${elapsed()}`);
  }
  await runRecipe(recipe, folder, log);
  log(`Built Giac in ${elapsed()}.`);
}

/**
 * Finds a build of Giac, and makes one if the cache has none. That installs Debian packages, through
 * `sudo` for a user other than root. It needs all permissions, and tells `log` of its progress.
 */
export async function ensureGiac(log: (line: string) => void = console.error): Promise<GiacAvailability> {
  const found = findGiac();
  // A build in the cache would not be used while FIRSTINT_GIAC names another folder.
  if ("location" in found || configuredFolder() !== undefined) return found;
  try {
    await build(log);
  } catch (error) {
    return { reason: `Cannot build Giac: ${error instanceof Error ? error.message : error}` };
  }
  return findGiac();
}

if (import.meta.main) {
  const giac = await ensureGiac();
  if ("reason" in giac) {
    console.error(giac.reason);
    Deno.exit(1);
  }
  const { folder } = giac.location;
  console.log(folder.protocol === "file:" ? fileURLToPath(folder) : folder.href);
}

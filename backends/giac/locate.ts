/**
 * Finds a build of Giac. This module reads none of the project's files and imports nothing, so that it
 * works from a URL, from an npm package and in a browser. It never asks for a permission.
 * @module
 */

/** The hash of the recipe in `build/`, which names its folder in the cache. A test keeps it current. */
export const RECIPE_KEY = "28fd9cf505d74334";

/** Where a build of Giac is. */
export interface GiacLocation {
  /** The folder, with a final slash. */
  readonly folder: URL;
  /** `giac.mjs`, whose default export creates an instance. */
  readonly module: URL;
  /** `giac.wasm`. */
  readonly wasm: URL;
}

/** There is no build of Giac that may be read. The message is one line, and says what to do. */
export class GiacNotFoundError extends Error {
  override readonly name = "GiacNotFoundError";
}

/** What Deno and Node.js offer, and a browser does not. */
interface Host {
  Deno?: { permissions: { querySync(permission: object): { state: string } } };
  process?: {
    env: Record<string, string | undefined>;
    getBuiltinModule?: {
      (name: "node:fs"): { existsSync(file: URL): boolean };
      (name: "node:url"): { pathToFileURL(path: string): URL; fileURLToPath(url: URL): string };
    };
  };
  location?: { href: string };
}

const host = globalThis as unknown as Host;

const CACHE_VARIABLES = [
  ["FIRSTINT_CACHE", ""],
  ["XDG_CACHE_HOME", "/firstint"],
  ["HOME", "/.cache/firstint"],
] as const;

const HOW_TO_BUILD = "run `deno task giac` in a checkout of firstint, " +
  "or set FIRSTINT_GIAC to the path or URL of a folder with giac.mjs and giac.wasm";

function isGranted(permission: object): boolean {
  return host.Deno === undefined || host.Deno.permissions.querySync(permission).state === "granted";
}

function mayReadVariable(variable: string): boolean {
  return isGranted({ name: "env", variable });
}

/** The value of an environment variable, unless it is unset, empty or not permitted. */
function readVariable(variable: string): string | undefined {
  return mayReadVariable(variable) && host.process?.env[variable] || undefined;
}

/** The path at which this recipe's build is cached, if the environment names a cache or a home. */
export function cacheFolder(): string | undefined {
  for (const [variable, below] of CACHE_VARIABLES) {
    const root = readVariable(variable);
    if (root !== undefined) return `${root}${below}/giac/${RECIPE_KEY}`;
  }
}

/** The folder that `FIRSTINT_GIAC` names, if any. */
export function configuredFolder(): string | undefined {
  return readVariable("FIRSTINT_GIAC");
}

function toUrl(place: string | URL): URL {
  // One letter before the colon is a Windows drive.
  if (place instanceof URL || /^[a-z][a-z\d+.-]+:\//i.test(place)) return new URL(place);
  return host.process?.getBuiltinModule?.("node:url").pathToFileURL(place) ??
    new URL(place, host.location?.href);
}

/** The path of a `file:` URL, where there is a file system. */
function toPath(url: URL): string | undefined {
  return url.protocol === "file:"
    ? host.process?.getBuiltinModule?.("node:url").fileURLToPath(url)
    : undefined;
}

/** The build at a place. A remote one is taken on trust: loading it is the check. */
function buildAt(place: string | URL): GiacLocation {
  let folder: URL;
  let path: string | undefined;
  try {
    folder = toUrl(place);
    if (!folder.pathname.endsWith("/")) folder.pathname += "/";
    path = toPath(folder);
  } catch (cause) {
    throw new GiacNotFoundError(`Giac's location ${JSON.stringify(place)} is no usable path or URL.`, {
      cause,
    });
  }
  const location = { folder, module: new URL("giac.mjs", folder), wasm: new URL("giac.wasm", folder) };
  if (path === undefined) return location;
  if (!isGranted({ name: "read", path })) {
    throw new GiacNotFoundError(`No permission to read Giac's folder: run with --allow-read=${path}`);
  }
  const files = host.process?.getBuiltinModule?.("node:fs");
  if (files?.existsSync(location.module) && files.existsSync(location.wasm)) return location;
  throw new GiacNotFoundError(`No build of Giac in ${path}: ${HOW_TO_BUILD}.`);
}

/**
 * Finds a build of Giac: at `place`, the path or URL of its folder, else where `FIRSTINT_GIAC` says, else
 * in the cache. A place that is named and holds no build is an error, never a reason to take another.
 *
 * @throws {GiacNotFoundError} If there is no build, or no permission to look for it.
 */
export function locateGiac(place?: string | URL): GiacLocation {
  const folder = place || (configuredFolder() ?? cacheFolder());
  if (folder !== undefined) return buildAt(folder);
  const variables = ["FIRSTINT_GIAC", ...CACHE_VARIABLES.map(([variable]) => variable)];
  throw new GiacNotFoundError(
    variables.every(mayReadVariable)
      ? `No build of Giac: ${HOW_TO_BUILD}.`
      : `No permission to look for Giac: run with --allow-read --allow-env=${variables.join(",")}`,
  );
}

/** The part of `parseArgs` of `@std/cli` that the command uses, with its signature, over `node:util`. */
import { parseArgs as parse } from "node:util";

export interface ParseOptions {
  boolean?: readonly string[];
  string?: readonly string[];
  /** Options that may be repeated; each gives an array. */
  collect?: readonly string[];
}

export function parseArgs(
  args: readonly string[],
  options: ParseOptions = {},
): Record<string, unknown> & { _: (string | number)[] } {
  const { boolean = [], string = [], collect = [] } = options;
  const { values, positionals } = parse({
    args: [...args],
    allowPositionals: true,
    options: Object.fromEntries([
      ...boolean.map((name) => [name, { type: "boolean", default: false }]),
      ...string.map((
        name,
      ) => [
        name,
        collect.includes(name) ? { type: "string", multiple: true, default: [] } : { type: "string" },
      ]),
    ]),
  });
  return { ...values, _: positionals };
}

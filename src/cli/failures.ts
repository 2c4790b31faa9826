/** Any thrown value, as one line for the user. */
import { BudgetError, FirstintError } from "../algebra/errors.ts";

/** Whether the engine refused to build something for its size, which decides nothing about the problem. */
export function isExhaustion(error: unknown): boolean {
  return error instanceof BudgetError ||
    (error instanceof RangeError &&
      /too big|size exceeded|allocation failed|Invalid (?:\w+ )+length/i.test(error.message));
}

export function failure(error: unknown): string {
  if (error instanceof FirstintError) return error.message;
  const message = (error instanceof Error ? error.message : `${error}`).split("\n")[0];
  if (isExhaustion(error)) return `the computation does not fit in memory (${message})`;
  if (error instanceof Deno.errors.NotCapable) {
    return `a permission is missing: put ${
      message.match(/--allow-\w+/)?.[0] ?? "-A"
    } after \`deno run\` or \`deno install\``;
  }
  if (/\(os error \d+\)/.test(message)) return message.replace(/ \(os error[^]*/, "").toLowerCase();
  return `internal error: ${message}; please report it, with this input`;
}

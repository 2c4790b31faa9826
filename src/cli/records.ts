/** The records of a file: JSON in any layout, or equations as a person writes them down. */
import { isCoupledSystem } from "../syntax/equation.ts";
import { LIMITS } from "../syntax/limits.ts";
import { type Entry, JsonRecords, TOO_LONG } from "./json_records.ts";

/** Whether a line goes on with the equation above it. */
function continues(above: string, line: string): boolean {
  const count = (pattern: RegExp): number => above.match(pattern)?.length ?? 0;
  const unclosed = count(/\\begin\b|\\\[(?![A-Z])/g) > count(/\\end\b|\\\]/g) || count(/\$\$/g) % 2 === 1;
  if (unclosed || (!line.includes("=") && (/[-+*/=]$/.test(above) || /^[-+*/][^']*$/.test(line)))) {
    return true;
  }
  return (above.endsWith(",") && /^[{[]/.test(above)) || isCoupledSystem(above, line);
}

/**
 * Each record, as soon as it is whole. An equation is held until the next line shows that it is not half of a
 * system, unless the lines are `typed` at a terminal, where the answer is awaited.
 */
export async function* records(lines: AsyncIterable<string | null>, typed = false): AsyncGenerator<Entry> {
  const json = new JsonRecords();
  let held: { line: number; value: string; count: number } | undefined;
  function* release(): Generator<Entry> {
    if (held) yield { line: held.line, value: held.value };
    held = undefined;
  }
  let number = 0;
  for await (const raw of lines) {
    number++;
    if (raw === null) {
      yield* release();
      yield { line: number, error: TOO_LONG };
      continue;
    }
    // `trim` takes byte-order marks too, which joined files have in their middle; ^Z ends a DOS file.
    const line = (raw.endsWith("\x1a") ? raw.slice(0, -1) : raw).trim();
    if (line === "") yield* release();
    if (line === "" || /^(?:#|\/\/|%(?![a-z]))/.test(line)) continue;
    yield* json.interrupt(line);
    if (json.claims(line)) {
      yield* release();
      yield* json.take(line, number);
    } else if (held && held.count < LIMITS.nesting && continues(held.value, line)) {
      held = { line: held.line, value: `${held.value}\n${line}`, count: held.count + 1 };
    } else {
      yield* release();
      held = { line: number, value: line, count: 1 };
      if (typed) yield* release();
    }
  }
  yield* release();
  yield* json.end();
}

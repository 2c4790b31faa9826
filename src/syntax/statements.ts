/** Finds the equations in a pasted text, among labels, lists, solver calls and initial conditions. */
import { Fault } from "./fault.ts";
import { type Group, group, isSymbol, isWord, rewrite, split, symbol, type Token } from "./token.ts";

/** Sides that are equal to each other. A side alone is equal to zero. */
export interface Equation {
  readonly sides: readonly (readonly Token[])[];
  readonly at: number;
  /** The offset at which each side ends. */
  readonly ends: readonly number[];
}

export interface Statements {
  readonly equations: Equation[];
  /** Statements such as `a = 2`. */
  readonly values: { readonly name: string; readonly items: readonly Token[] }[];
}

const MODULE = /^(?:sympy|sp|sym|smp|sy)$/;
const SOLVER = /^(?:dsolve|N?DSolve(?:Value)?|ode2|contrib_ode|desolve|odeadvisor|firint|classify_ode)$/;
/** Words of a line, and first words of a statement, that only prepare another system. */
const DECLARATION = /^(?:symbols|Symbol|Function|syms|import)$/;
const PREPARATION = /^(?:restart|with|depends|load|Clear(?:All)?)$/;
const LABEL = /^(?:odes?|eqn?s?|equations?|deq?|edo|sys(?:tem)?|expr|sol)_?\d*$/i;
const OPERATORS = ["+", "-", "*", "/", "^", "=", ":"];

/** The calls of other systems that are only spellings of an operator. */
function operatorCall(name: string, call: Group): Token[] | undefined {
  const [first, second, third] = split(call.items, ",");
  const joined = (
    sign: string,
  ): Token[] => [group(first, call.at), symbol(sign, call.at), group(second, call.at)];
  if (third) return undefined;
  if (name === "Eq" || name === "Equal") return second ? [...first, symbol("=", call.at), ...second] : first;
  if (second && /^(?:Rational|Fraction)$/.test(name)) return [group(joined("/"), call.at)];
  if (second && /^(?:[pP]ow(?:er)?)$/.test(name)) return [group(joined("^"), call.at)];
  return name === "Integer" && !second ? [call] : undefined;
}

/** Drops module prefixes and Maxima's quote, and turns `Eq(a, b)` and its like into operators. */
function withoutCalls(items: Token[]): Token[] {
  const done: Token[] = [];
  for (let i = 0; i < items.length; i++) {
    const [token, next] = [items[i], items[i + 1]];
    const call = token.kind === "word" && next?.kind === "group" ? operatorCall(token.text, next) : undefined;
    if (call || (isWord(token, MODULE) && isSymbol(next, "."))) i++;
    else if (isWord(token, /^(?:and|where|with)$/) && next?.kind !== "group") {
      done.push(symbol(",", token.at));
    } else if (!(isSymbol(token, "'") && isWord(next, /^diff$/))) done.push(token);
    for (const item of call ?? []) done.push(item);
  }
  return done;
}

/** The lines, of which one that ends or starts with an operator is joined to its neighbour. */
function lines(items: readonly Token[]): Token[][] {
  const done: Token[][] = [];
  for (const line of split(items, "\n").filter((line) => line.length > 0)) {
    const last = done.at(-1);
    const equates = line.some((token) => isSymbol(token, "="));
    const continues = isSymbol(line[0], "=") || (isSymbol(line[0], ...OPERATORS) && !equates);
    if (last && (continues || isSymbol(last.at(-1), ...OPERATORS))) line.forEach((token) => last.push(token));
    else done.push(line);
  }
  return done;
}

function isList(token: Token | undefined): token is Group {
  return token?.kind === "group" && token.items.some((item) => isSymbol(item, ",", ";", "="));
}

function isLabel(token: Token): boolean {
  return isWord(token, LABEL) ||
    (token.kind === "group" && token.items.every((t) => isSymbol(t, ",") || isLabel(t)));
}

function isNumeric(items: readonly Token[]): boolean {
  return items.length > 0 &&
    items.every((t) => t.kind === "group" ? isNumeric(t.items) : t.kind !== "word" && !isSymbol(t, "=", ","));
}

/** `y(0) = 1`, which picks an orbit and so says nothing about first integrals. */
function isInitialCondition([left, right]: readonly Token[][]): boolean {
  return right !== undefined && left.length === 2 && left[0].kind === "word" && left[1].kind === "group" &&
    isNumeric(left[1].items) && isNumeric(right);
}

class Reader implements Statements {
  readonly equations: Statements["equations"] = [];
  readonly values: Statements["values"] = [];

  constructor(readonly length: number) {}

  block(items: readonly Token[]): void {
    for (const line of split(items, ";").flatMap(lines)) {
      if (line.some((token) => isWord(token, DECLARATION))) continue;
      for (const part of split(line, ",")) {
        // A colon follows a label, or ends a statement of Maple.
        const pieces = split(part, ":");
        pieces.forEach((piece, i) => {
          const label = (at: number): string | undefined =>
            pieces[at]?.length === 1 && pieces[at][0].kind === "word" && at + 1 < pieces.length
              ? pieces[at][0].text
              : undefined;
          const name = label(i - 1);
          if (name && isNumeric(piece)) this.values.push({ name, items: piece });
          else if (!label(i) || label(i - 1)) {
            this.#statement(isSymbol(piece.at(-1), ".") ? piece.slice(0, -1) : piece);
          }
        });
      }
    }
  }

  #statement(items: readonly Token[]): void {
    const [first, second] = items;
    if (items.length === 0 || (items.length === 1 && isLabel(first)) || isWord(first, PREPARATION)) return;
    if (items.length === 1 && isList(first)) return this.block(first.items);
    if (items.length === 2 && isWord(first, SOLVER) && second.kind === "group") {
      return this.block(split(second.items, ",")[0]);
    }
    const sides = split(items, "=");
    if (first.kind === "word" && !/^d.$/.test(first.text) && isSymbol(second, "=")) {
      if (sides.length > 4) throw new Fault(second.at, "there are more than two equations");
      if (isNumeric(items.slice(2))) return void this.values.push({ name: first.text, items: sides[1] });
      const named = isLabel(first) || (sides[1].length === 1 && isList(sides[1][0]));
      if (named || sides.length === 3) return this.#statement(items.slice(2));
    }
    if (isInitialCondition(sides)) return;
    if (sides.length === 2 && isList(sides[0][0]) && isList(sides[1][0]) && sides[1].length === 1) {
      return this.#vectors(sides[0][0], sides[0].slice(1), sides[1][0]);
    }
    const signs = items.filter((token) => isSymbol(token, "="));
    this.#equation(sides, first.at, signs.map(({ at }) => at));
  }

  #equation(sides: readonly Token[][], at: number, ends: readonly number[]): void {
    if (this.equations.length >= 8) throw new Fault(at, "there are more than two equations");
    const last = sides[sides.length - 1].at(-1);
    this.equations.push({
      sides,
      at,
      ends: [...ends, last?.at ?? Math.min(ends[ends.length - 1] + 1, this.length)],
    });
  }

  /** `(x', y') = (P, Q)`, or `(x, y)' = (P, Q)` with the prime as the suffix. */
  #vectors(left: Group, suffix: readonly Token[], right: Group): void {
    const [unknowns, values] = [split(left.items, ",", ";"), split(right.items, ",", ";")];
    if (unknowns.length !== values.length || !suffix.every((token) => token.kind === "symbol")) {
      throw new Fault(right.at, "the two sides are not vectors of one length");
    }
    unknowns.forEach((unknown, i) =>
      this.#equation([[...unknown, ...suffix], values[i]], left.at, [left.end])
    );
  }
}

/** The equations among the tokens of a text of the given length. */
export function statements(items: readonly Token[], length: number): Statements {
  const reader = new Reader(length);
  reader.block(rewrite(items, withoutCalls));
  return reader;
}

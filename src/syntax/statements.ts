/** Finds the equations in a pasted text, among labels, lists, solver calls and initial conditions. */
import { Fault } from "./fault.ts";
import {
  DOT,
  type Group,
  group,
  isSymbol,
  isWord,
  rewrite,
  split,
  symbol,
  type Token,
  visit,
  word,
} from "./token.ts";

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
    // SymPy's S(1)/2 is a number, where S(0) = 1 is an initial condition.
    if (
      isWord(token, /^S$/) && next?.kind === "group" && isNumeric(next.items) &&
      isSymbol(items[i + 2], "/", "*")
    ) continue;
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

function components({ items }: Group): Token[][] {
  return split(items, ",", ";", "\n").filter((component) => component.length > 0);
}

function isVector(token: Token | undefined): token is Group {
  return token?.kind === "group" && components(token).length > 1;
}

function isTimeOperator(items: readonly Token[]): boolean {
  let spelling = "";
  visit(items, (token) => spelling += token.kind === "group" ? "" : token.text);
  return spelling === "d/dt";
}

/** Refuses `(2) y' = x`, `2. y' = x` and `y' = x (2)`, whose number may be a factor or only count the equation. */
function checkNumbering(items: readonly Token[]): void {
  const isCount = (token: Token): boolean =>
    token.kind === "group" && token.text === "(" && token.items.length === 1 &&
    /^\d+$/.test(token.items[0].text);
  const [first, last] = [items[0], items[items.length - 1]];
  const leads = (isCount(first) || /^\d+\.$/.test(first.text)) && items[1] && items[1].kind !== "symbol";
  const trails = isCount(last) && items.length > 1 && items[items.length - 2].kind !== "symbol";
  if (!leads && !trails) return;
  throw new Fault(
    (leads ? first : last).at,
    "this number is ambiguous: remove it if it is a label, or else write *",
  );
}

/** The derivative that a word on the left of "=" stands for in a program: `dydx`, `xdot` or `y_x`. */
function abbreviated({ kind, text, at }: Token): Token[] | undefined {
  const [, unknown, variable = "t"] = text.match(/^d([A-Za-z]\d?)_?d([A-Za-z])$/) ??
    text.match(/^([A-Za-z]\d?)_?dot$/) ?? text.match(/^([u-z])_([xt])$/) ?? [];
  return kind === "word" && unknown
    ? [word(`d${unknown}`, at), symbol("/", at), word(`d${variable}`, at)]
    : undefined;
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
    // d/dt before a vector is the derivative of each component.
    const vector = items.findIndex((token) => isSymbol(token, "=")) - 1;
    if (isTimeOperator(items.slice(0, Math.max(vector, 0))) && isVector(items[vector])) {
      return this.#statement([items[vector], symbol(DOT, first.at), ...items.slice(vector + 1)]);
    }
    const derivative = isSymbol(second, "=") ? abbreviated(first) : undefined;
    if (derivative) return this.#statement([...derivative, ...items.slice(1)]);
    const sides = split(items, "=");
    if (first.kind === "word" && !/^d.$/.test(first.text) && isSymbol(second, "=")) {
      if (sides.length > 4) throw new Fault(second.at, "there are more than two equations");
      if (isNumeric(items.slice(2))) return void this.values.push({ name: first.text, items: sides[1] });
      const named = isLabel(first) || (sides[1].length === 1 && isList(sides[1][0]));
      if (named || sides.length === 3) return this.#statement(items.slice(2));
    }
    if (isInitialCondition(sides)) return;
    const [[left, ...suffix], [right, extra] = []] = sides;
    if (
      sides.length === 2 && isVector(left) && isVector(right) && !extra &&
      suffix.every((t) => t.kind === "symbol")
    ) {
      return this.#vectors(left, suffix, right);
    }
    checkNumbering(items);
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
    const [unknowns, values] = [components(left), components(right)];
    if (unknowns.length !== values.length) {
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

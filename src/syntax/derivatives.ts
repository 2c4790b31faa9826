/** Brings every spelling of a derivative to one: its operand, then a prime. */
import { Fault } from "./fault.ts";
import { higherOrder } from "./grammar.ts";
import { GREEK, type Scope } from "./names.ts";
import {
  DIFFERENTIAL,
  type Group,
  group,
  isSymbol,
  isWord,
  rewrite,
  split,
  symbol,
  type Token,
  type Word,
  word,
} from "./token.ts";

/** What the derivatives say about the variables. */
export interface Clues {
  /** Each mention of the independent variable. */
  readonly independent: Word[];
  /** The offsets of the words that are certainly whole names, as the y of dy/dx is. */
  readonly whole: Set<number>;
}

/** d/dx, before it has its operand. */
const OPERATOR = "d/d";

/** The one word that the token is, or that it holds in brackets. */
export function soleWord(token: Token | undefined): Word | undefined {
  if (token?.kind === "group") return token.items.length === 1 ? soleWord(token.items[0]) : undefined;
  return token?.kind === "word" ? token : undefined;
}

/** The argument of `(x)` or `[x]`. */
export function argumentOf(token: Token | undefined): Word | undefined {
  return token?.kind === "group" ? soleWord(token) : undefined;
}

/** Joins `d y` and `ⅆy` into the word `dy`. */
function joinDifferentials(items: Token[]): Token[] {
  const done: Token[] = [];
  for (const item of items) {
    const token = isSymbol(item, DIFFERENTIAL) ? word("d", item.at) : item;
    const last = done.at(-1);
    if (token.kind === "word" && isWord(last, /^d$/)) {
      done[done.length - 1] = word(`d${token.text}`, last!.at);
    } else done.push(token);
  }
  return done;
}

/** In d(xy)/dx the word is a product, not a name. */
function asProduct(items: readonly Token[]): readonly Token[] {
  const product = items.length === 1 && isWord(items[0], /^[a-z]{2}$/) && !GREEK.has(items[0].text);
  return product ? [group(items, items[0].at)] : items;
}

/** A rewritten run of items: how many it replaces, and by what. */
type Match = { readonly length: number; readonly tokens: readonly Token[] } | undefined;

class Rewriter {
  constructor(readonly clues: Clues, readonly parameters: Scope) {}

  /** The operand with its prime. A name, alone or applied to the variable, stays bare. */
  #primed(operand: readonly Token[], at: number): Token[] {
    const bare = operand[0]?.kind === "word" &&
      (operand.length === 1 || (operand.length === 2 && argumentOf(operand[1])));
    if (bare) this.clues.whole.add(operand[0].at);
    return [group([...bare ? operand : [group(operand, at)], symbol("'", at)], at)];
  }

  /** Notes the variable in what follows the operand of `diff`: `x`, `x, 1` or `{x, 1}`. */
  #variable(rest: readonly Token[][], call: Group): void {
    const [variable, ...orders] = rest.length === 1 && rest[0].length === 1 && rest[0][0].kind === "group"
      ? split(rest[0][0].items, ",")
      : rest;
    if (variable === undefined || (variable.length === 0 && orders.length === 0)) return;
    if (variable[0]?.kind !== "word") throw new Fault(call.at, "a derivative must be taken in a variable");
    if (variable.length > 1 || orders.some((order) => order.length !== 1 || order[0].text !== "1")) {
      throw higherOrder(call.at);
    }
    this.clues.independent.push(variable[0]);
  }

  /** diff(y(x), x), D[y[x], x], Derivative(y(x), x), D(y)(x), Derivative[1][y][x] and y(x).diff(x). */
  #call(items: readonly Token[], i: number): Match {
    const [name, call, next] = items.slice(i, i + 3);
    if (isSymbol(name, ".") && isWord(call, /^diff$/) && next?.kind === "group") {
      this.#variable(split(next.items, ","), next);
      return { length: 3, tokens: [symbol("'", name.at)] };
    }
    if (!isWord(name, /^(?:[dD]iff|Dt?|Derivative)$/) || call?.kind !== "group") return;
    const [operand, ...rest] = split(call.items, ",");
    if (name.text === "Derivative" && operand[0]?.kind === "number" && argumentOf(next)) {
      if (operand[0].text !== "1") throw higherOrder(name.at);
      const applied = argumentOf(items[i + 3]) ? [items[i + 3]] : [];
      return { length: 3 + applied.length, tokens: this.#primed([argumentOf(next)!, ...applied], name.at) };
    }
    if (name.text.length <= 2 && rest.length === 0) {
      if (!argumentOf(call) || !argumentOf(next)) return;
      return { length: 3, tokens: this.#primed([...operand, next], name.at) };
    }
    this.#variable(rest, call);
    return { length: 2, tokens: this.#primed(operand, name.at) };
  }

  /** dy/dx, dy(x)/dx, d(xy)/dx and d/dx, with either side in brackets. */
  #quotient(items: readonly Token[], i: number): Match {
    const token = items[i];
    const applied = token.kind === "word" && items[i + 1]?.kind === "group" ? 1 : 0;
    if (!isSymbol(items[i + applied + 1], "/")) return;
    const [below, length] = [soleWord(items[i + applied + 2]), applied + 3];
    const [above, ...operand] = token.kind === "group" ? token.items : items.slice(i, i + applied + 1);
    if (!below || !/^d./.test(below.text) || GREEK.has(below.text) || this.parameters.has(below.text)) return;
    if (!isWord(above, /d/) || GREEK.has(above.text) || operand.length > 1) return;
    if (operand.length === 1 && operand[0].kind !== "group") return;
    if (isSymbol(items[i + length], "^")) {
      throw new Fault(below.at, "put the derivative in brackets to raise it to a power");
    }
    const cut = above.text.indexOf("d");
    const [factor, name] = [above.text.slice(0, cut), above.text.slice(cut + 1)];
    if (name !== "" && operand.length === 1 && !argumentOf(operand[0])) return;
    this.clues.independent.push(word(below.text.slice(1), below.at));
    const before = factor ? [word(factor, above.at)] : [];
    if (name !== "") operand.unshift(word(name, above.at + cut + 1));
    if (operand.length === 0) return { length, tokens: [...before, symbol(OPERATOR, above.at)] };
    const inner = name === "" && operand[0].kind === "group" ? asProduct(operand[0].items) : operand;
    return { length, tokens: [...before, ...this.#primed(inner, above.at)] };
  }

  /** Gives d/dx the name or the bracket that follows it. */
  #operator(items: readonly Token[], i: number): Match {
    const token = items[i];
    const bracketed = token.kind === "group" && token.items.length === 1 &&
      isSymbol(token.items[0], OPERATOR);
    if ((!bracketed && !isSymbol(token, OPERATOR)) || items.length === 1) return;
    const operand = items[i + 1];
    const length = operand?.kind === "word" && argumentOf(items[i + 2]) ? 3 : 2;
    const after = items[i + length];
    if (!operand || operand.kind === "symbol" || (after && !isSymbol(after, "+", "-", ","))) {
      throw new Fault(token.at, "it is ambiguous how far d/dx reaches: write (d/dx(...))");
    }
    const inner = operand.kind === "group" ? operand.items : items.slice(i + 1, i + length);
    return { length, tokens: this.#primed(asProduct(inner), token.at) };
  }

  pass(items: readonly Token[]): Token[] {
    items.forEach((token, i) => {
      if (isWord(token, /^d$/) && isSymbol(items[i + 1], "^") && !this.parameters.has("d")) {
        throw higherOrder(token.at);
      }
    });
    const rewritten = replace(items, (list, i) => this.#call(list, i) ?? this.#quotient(list, i));
    return replace(rewritten, (list, i) => this.#operator(list, i));
  }
}

function replace(items: readonly Token[], find: (items: readonly Token[], index: number) => Match): Token[] {
  const done: Token[] = [];
  for (let i = 0; i < items.length;) {
    const match = find(items, i) ?? { length: 1, tokens: [items[i]] };
    done.push(...match.tokens);
    i += match.length;
  }
  return done;
}

/** The items with primes for all derivatives. What their spellings told is added to `clues`. */
export function withPrimes(items: readonly Token[], clues: Clues, parameters: Scope): Token[] {
  const rewriter = new Rewriter(clues, parameters);
  return rewrite(items, (list) => rewriter.pass(joinDifferentials(list)));
}

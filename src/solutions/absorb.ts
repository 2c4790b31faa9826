/** Renames the arbitrary constant of a family of solutions, so that the formula is as short as a person's. */
import * as E from "../expression/expression.ts";
import type { Expr } from "../expression/expression.ts";
import { easiestToRead, lengthOf } from "../special/normal/collect.ts";
import type { Simplifier } from "../special/normal/simplify.ts";
import { attempt } from "../special/normal/value.ts";
import { multiplicands, varies } from "./goal.ts";
import { placed } from "./known_values.ts";

export const CONSTANT = E.auxiliary("C");
export const C = E.symbol(CONSTANT);

/** A factor with parameters goes into a sum of at most this many terms, where C can take it in. */
const SHORT_SUM = 2;

function occurrences(a: Expr): number {
  return E.nodesOf(a).filter((node) => node.kind === "symbol" && node.name === CONSTANT).length;
}

function startsWithConstant(term: Expr): boolean {
  return multiplicands(term).some((factor) => E.equals(factor, C));
}

/** 1/(C f + g), whose sign C can take. */
function isOverConstant(a: Expr): boolean {
  return a.kind === "power" && E.integerOf(a.exponent) === -1n && E.termsOf(a.base).some(startsWithConstant);
}

/** For a constant that occurs once: it takes in the constant terms and factors beside it. */
function swallowing(simplifier: Simplifier, a: Expr): Expr {
  const moves = (b: Expr): boolean => varies({ simplifier }, b);
  const visit = (node: Expr): Expr => {
    if (!E.dependsOn(node, CONSTANT)) return node;
    if (!moves(node)) return C;
    const parts = E.children(node).map(visit);
    const moving = parts.filter(moves);
    const terms = node.kind === "sum" ? parts.flatMap(E.termsOf) : [];
    if (terms.some((term) => E.equals(term, C))) return E.sum([C, ...terms.filter(moves)]);
    if (parts.includes(C) && node.kind === "product") return E.product(C, ...moving);
    const rebuilt = E.rebuild(node, parts);
    const divisor = node.kind === "product" && E.isNegative(rebuilt) ? parts.find(isOverConstant) : undefined;
    if (divisor) {
      const turned = visit(E.negate(E.asPower(divisor).base));
      return easiestToRead([
        E.product(-1, ...parts.filter((part) => part !== divisor), E.power(turned, -1)),
        rebuilt,
      ]);
    }
    const sum = moving.find((part) => part.kind === "sum" && part.terms.some(startsWithConstant));
    if (node.kind !== "product" || !sum || moving.length === parts.length) return rebuilt;
    const inside = visit(E.scale(sum, E.product(...parts.filter((part) => !moving.includes(part)))));
    const spread = E.product(...moving.map((part) => part === sum ? inside : part));
    return E.termsOf(sum).length <= SHORT_SUM ||
        E.freeSymbols(E.quotient(rebuilt, E.product(...moving))).size === 0
      ? spread
      : easiestToRead([spread, rebuilt]);
  };
  return visit(a);
}

/** The constant factor beside the first C that has one. */
function scaleOf(simplifier: Simplifier, a: Expr): Expr {
  const term = E.nodesOf(a).find((node) =>
    node.kind === "product" && node.factors.some((b) => E.equals(b, C))
  );
  const fixed = term ? multiplicands(term).filter((b) => !E.equals(b, C) && !varies({ simplifier }, b)) : [];
  return E.product(...fixed.filter((b) => !E.dependsOn(b, CONSTANT)));
}

/** The trees with one new constant for all: the multiple of C that stands in the first. */
export function rescaled(simplifier: Simplifier, trees: readonly Expr[]): readonly Expr[] {
  const scale = scaleOf(simplifier, trees[0]);
  if (E.isOne(scale)) return trees;
  const renamed = trees.map((a) =>
    simplifier.simplify(E.substitute(a, { [CONSTANT]: E.quotient(C, scale) }))
  );
  return lengthOf(renamed[0]) < lengthOf(trees[0]) ? renamed : trees;
}

function scaled(simplifier: Simplifier, a: Expr): Expr {
  return occurrences(a) === 1 ? swallowing(simplifier, a) : rescaled(simplifier, [a])[0];
}

function inverted(simplifier: Simplifier, a: Expr): Expr {
  return simplifier.simplify(E.substitute(a, { [CONSTANT]: E.power(C, -1) }));
}

/** The limit of a family that is rational in C, as C grows; null if it has none. */
export function limitOf(simplifier: Simplifier, a: Expr): Expr | null {
  return attempt(() => simplifier.simplify(placed(inverted(simplifier, a), { [CONSTANT]: E.ZERO })));
}

function isDivisor(a: Expr): boolean {
  return a.kind === "power" && E.isNegative(a.exponent) && E.dependsOn(a, CONSTANT);
}

/** The shortest of the family's forms in C, in 1/C, and as one solution plus the rest. */
export function absorbed(simplifier: Simplifier, family: Expr): Expr {
  const short = easiestToRead([simplifier.simplify(family), family]);
  const direct = scaled(simplifier, short);
  if (!E.contains(short, isDivisor)) return direct;
  const forms = [direct, scaled(simplifier, inverted(simplifier, short))];
  const best = easiestToRead(
    forms.filter((form) => forms.every((other) => occurrences(form) <= occurrences(other))),
  );
  const limit = occurrences(best) === 2 ? limitOf(simplifier, best) : null;
  if (limit === null || E.isZero(limit) || 3 * lengthOf(limit) > lengthOf(best)) return best;
  const split = E.sum([limit, simplifier.simplify(E.difference(best, limit))]);
  return easiestToRead([best, scaled(simplifier, split)]);
}

/** Quotients of polynomials. The arithmetic here takes no gcd: `lowestTerms`, in the Cas layer, does. */
import * as Zxy from "./poly.ts";
import type { Poly } from "./poly.ts";

/** The rational function num/den, with den ≠ 0. */
export interface Fraction {
  /** The numerator. */
  readonly num: Poly;
  /** The denominator. */
  readonly den: Poly;
}

export function of(num: Poly, den: Poly = Zxy.ONE): Fraction {
  return { num, den };
}

export function isZero(a: Fraction): boolean {
  return Zxy.isZero(a.num);
}

export function equals(a: Fraction, b: Fraction): boolean {
  return Zxy.equals(Zxy.mul(a.num, b.den), Zxy.mul(b.num, a.den));
}

export function add(a: Fraction, b: Fraction): Fraction {
  if (isZero(a) || isZero(b)) return isZero(a) ? b : a;
  if (Zxy.equals(a.den, b.den)) return of(Zxy.add(a.num, b.num), a.den);
  return of(Zxy.add(Zxy.mul(a.num, b.den), Zxy.mul(b.num, a.den)), Zxy.mul(a.den, b.den));
}

export function sum(terms: readonly Fraction[]): Fraction {
  return terms.reduce(add, of(Zxy.ZERO));
}

export function scale(a: Fraction, c: bigint): Fraction {
  return of(Zxy.scale(a.num, c), a.den);
}

export function sub(a: Fraction, b: Fraction): Fraction {
  return add(a, scale(b, -1n));
}

export function mul(a: Fraction, b: Fraction): Fraction {
  return of(Zxy.mul(a.num, b.num), Zxy.mul(a.den, b.den));
}

export function div(a: Fraction, b: Fraction): Fraction {
  return mul(a, of(b.den, b.num));
}

/** Extends a derivation of the polynomials, such as `Zxy.dy`, by the quotient rule. */
export function derive(a: Fraction, d: (p: Poly) => Poly): Fraction {
  const inner = d(a.den);
  if (Zxy.isZero(inner)) return of(d(a.num), a.den);
  return of(Zxy.sub(Zxy.mul(d(a.num), a.den), Zxy.mul(a.num, inner)), Zxy.mul(a.den, a.den));
}

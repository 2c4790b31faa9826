/** Products of powers, as a person writes them. */
import type { Fraction } from "../algebra/fraction.ts";
import type { RationalIntegral } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import * as Products from "../algebra/product.ts";
import type { Product } from "../algebra/product.ts";
import * as Q from "../algebra/rational.ts";
import type { Rational } from "../algebra/rational.ts";
import type { Cas } from "../cas/cas.ts";
import { comparePolys, irreducibleBases } from "../cas/fractions.ts";
import type { Radical } from "../foliation/form.ts";
import * as E from "./expression.ts";
import type { Expr } from "./expression.ts";

/** Whether −a reads better than a: a would start with a minus sign. A short sum can be reordered instead. */
function isUpsideDown(a: Poly): boolean {
  const terms = E.monomials(a);
  return terms[0].c < 0n && (terms.length > 3 || terms.filter(({ c }) => c < 0n).length > 1);
}

/** A curve's polynomial, with the sign that reads best. */
export function upright(a: Poly): Poly {
  return isUpsideDown(a) ? Zxy.neg(a) : a;
}

export function radicalsOf({ powers }: Product): Radical[] {
  return powers.map(({ base, exponent }) => ({ base, exponent: Q.of(exponent) }));
}

/** The product, exactly. Only the base of an integer power may have its sign turned. */
export function powerProduct(coefficient: Rational, powers: readonly Radical[]): Expr {
  const isAxis = (a: Poly): number => +(Zxy.equals(a, Zxy.X) || Zxy.equals(a, Zxy.Y));
  const factors = powers.toSorted((u, v) => isAxis(v.base) - isAxis(u.base) || comparePolys(u.base, v.base))
    .map(({ base, exponent }) => {
      if (!Q.isInteger(exponent) || !isUpsideDown(base)) return E.power(E.polynomial(base), exponent);
      return E.product(
        E.number(exponent.num % 2n ? -1n : 1n),
        E.power(E.polynomial(Zxy.neg(base)), exponent),
      );
    });
  return E.product(E.number(coefficient), ...factors);
}

/** a · ∏ powers in factors, for powers whose bases are irreducible. */
export function factored(cas: Pick<Cas, "factor">, a: Fraction, powers: readonly Radical[] = []): Expr {
  const product = irreducibleBases(cas, Products.fromFraction(a)), merged = powers.slice();
  for (const { base, exponent } of radicalsOf(product)) {
    const at = merged.findIndex((other) => Zxy.equals(other.base, base));
    if (at < 0) merged.push({ base, exponent });
    else merged[at] = { base, exponent: Q.add(merged[at].exponent, exponent) };
  }
  return powerProduct(product.coefficient, merged);
}

/** The expression without its numerical coefficient. */
export function monic(a: Expr): Expr {
  return E.product(...E.split(a).factors);
}

/** a + b √d. */
export function surd(a: Poly, b: Poly, d: bigint): Expr {
  const content = Zxy.isZero(b) ? 1n : Zxy.content(b);
  const multiple = E.product(
    E.number(content),
    E.squareRoot(E.number(d)),
    E.polynomial(Zxy.unscale(b, content)),
  );
  return E.sum([E.polynomial(a), multiple]);
}

export function sizeOfProduct({ powers }: Product): number {
  return powers.reduce((size, { base }) => size + E.sizeOf(base), 0);
}

/**
 * A rational first integral up to a constant factor, given F over irreducible bases. F stays as it is written when
 * its factors take twice the room, as those of x^30 − 1 do.
 */
export function rationalFormula({ F, surd: roots }: RationalIntegral, irreducible: Product): Expr {
  const shorter = sizeOfProduct(irreducible) < 2 * sizeOfProduct(F) ? irreducible : F;
  const surds = roots?.powers.map(({ a, b, exponent }) => E.power(surd(a, b, roots.radicand), exponent)) ??
    [];
  return monic(E.product(powerProduct(Q.ONE, radicalsOf(shorter)), ...surds));
}

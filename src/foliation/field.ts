/** A vector field as a derivation of Z[x, y], and its invariant curves. */
import type { Field } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import type { Cas } from "../cas/cas.ts";

/** D(a) = A a_x + B a_y. */
export function derive({ A, B }: Field, a: Poly): Poly {
  return Zxy.add(Zxy.mul(A, Zxy.dx(a)), Zxy.mul(B, Zxy.dy(a)));
}

export function divergence({ A, B }: Field): Poly {
  return Zxy.add(Zxy.dx(A), Zxy.dy(B));
}

export function fieldDegree({ A, B }: Field): number {
  return Math.max(Zxy.degree(A), Zxy.degree(B));
}

/** How many times a generic line is tangent to the field: one less than its degree when infinity is not invariant. */
export function foliationDegree(field: Field): number {
  return Zxy.degree(Zxy.sub(Zxy.mul(Zxy.X, field.B), Zxy.mul(Zxy.Y, field.A))) > fieldDegree(field)
    ? fieldDegree(field)
    : fieldDegree(field) - 1;
}

/** The polynomial A^(order + 1) · ∂y^order h. */
export function slopeDerivative({ A, B }: Field, order: number): Poly {
  let numerator = B;
  for (let r = 1n; r <= order; r++) {
    numerator = Zxy.sub(Zxy.mul(Zxy.dy(numerator), A), Zxy.mul(numerator, Zxy.scale(Zxy.dy(A), r)));
  }
  return numerator;
}

/** D(q)/q, for an invariant curve q. */
export function cofactor(field: Field, q: Poly): Poly {
  return Zxy.divideExactly(derive(field, q), q);
}

/** The product of the distinct invariant factors of a ≠ 0. */
export function invariantPart(cas: Pick<Cas, "gcd" | "squareFree">, field: Field, a: Poly): Poly {
  return Zxy.product(cas.squareFree(a).map(({ base }) => cas.gcd(base, derive(field, base))));
}

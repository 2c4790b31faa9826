/** The real singular points of a field, to many binary places. */
import type { Field } from "../../algebra/integral.ts";
import * as Kxy from "../../algebra/poly.ts";
import type { Poly } from "../../algebra/poly.ts";
import type { Cas } from "../../cas/cas.ts";
import { type Box, refine, signIn } from "./dyadic.ts";
import { approximate, type Embedding } from "./real_values.ts";
import { realRoots } from "./roots.ts";

/** The binary places to which a coordinate is known. */
export const PRECISION = 80;

/** A polynomial in x whose roots hold the abscissas of the common zeros. */
export function eliminant(cas: Cas, { A, B }: Field, axis: 0 | 1): Poly {
  return Kxy.inX(axis === 0 ? cas.resultant(A, B) : cas.resultant(Kxy.transpose(A), Kxy.transpose(B)));
}

/** The sign of a polynomial in a box whose unit is the last binary place; 0 when it may vanish there. */
export function signNear(a: Poly, box: Box, embedding: Embedding): number {
  return signIn(refine(approximate([a], embedding)[0], PRECISION, PRECISION), box);
}

/** The common real zeros of A and B, which are coprime. Their coordinates are roots of the two resultants. */
export function singularBoxes(cas: Cas, field: Field, embedding: Embedding): Box[] {
  if (Kxy.isConstant(field.A) || Kxy.isConstant(field.B)) return [];
  const [xs, ys] = ([0, 1] as const).map((axis) => {
    const roots = cas.squareFree(eliminant(cas, field, axis))
      .flatMap(({ base }) => realRoots(approximate([base], embedding)[0][0], PRECISION));
    return [...new Set(roots)].sort((u, v) => u < v ? -1 : 1);
  });
  const sides = approximate([field.A, field.B], embedding).map((a) => refine(a, PRECISION, PRECISION));
  return xs.flatMap((x) => ys.map((y) => ({ x, y, radius: 2n })))
    .filter((box) => sides.every((a) => signIn(a, box) === 0));
}

export function jacobianDeterminant({ A, B }: Field): Poly {
  return Kxy.sub(Kxy.mul(Kxy.dx(A), Kxy.dy(B)), Kxy.mul(Kxy.dy(A), Kxy.dx(B)));
}

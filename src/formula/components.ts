/** The components of a curve that is irreducible over Q, told apart by the residues of a form along them. */
import { checkpoint } from "../algebra/deadline.ts";
import { extension, Polynomials, RATIONALS } from "../algebra/domain.ts";
import { BackendError } from "../algebra/errors.ts";
import { gcd, lcm } from "../algebra/integer.ts";
import * as Zxy from "../algebra/poly.ts";
import * as Q from "../algebra/rational.ts";
import type { Rational } from "../algebra/rational.ts";
import * as Zx from "../algebra/upoly.ts";
import type { UPoly } from "../algebra/upoly.ts";
import type { AlgebraicPoly, Cas } from "../cas/cas.ts";
import { type Line, trace } from "../foliation/line.ts";
import type { Poles } from "../foliation/residues.ts";
import type { Quotient } from "../modular/quotients.ts";

export type Curve = Poles["curves"][number];

/** Q[t], under the time limit: an inverse in a field of high degree takes long. */
export const QT: Polynomials<Rational> = new Polynomials({
  ...RATIONALS,
  mul(a: Rational, b: Rational): Rational {
    checkpoint();
    return Q.mul(a, b);
  },
});

/** The minimal polynomial of the value of f at a root of the irreducible q. */
export function minimalPolynomial(cas: Cas, f: Quotient, q: UPoly): UPoly {
  const pencil = Zxy.sub(Zxy.mul(Zxy.X, Zxy.inY(f.den)), Zxy.inY(f.num));
  return cas.squareFree(Zxy.inX(cas.resultant(Zxy.inY(q), pencil)))[0].base[0];
}

/** a = scale · integers, with coprime integers and a positive scale. */
export function cleared(a: readonly Rational[]): { scale: Rational; integers: bigint[] } {
  const scale = Q.of(a.reduce((g, { num }) => gcd(g, num), 0n), a.reduce((l, { den }) => lcm(l, den), 1n));
  return { scale, integers: a.map((c) => c.num === 0n ? 0n : Q.div(c, scale).num) };
}

/** The multiple of f whose leading coefficient is rational, which does not depend on the backend. */
function normalized(f: AlgebraicPoly, minimal: UPoly): AlgebraicPoly {
  const K = extension(QT, QT.of(minimal));
  const rows = Array.from({ length: Math.max(...f.map(({ length }) => length)) }, (_, j) => {
    const length = Math.max(...f.map((part) => part[j]?.length ?? 0));
    return Array.from({ length }, (_, i) => QT.of(f.map((part) => Zxy.coefficient(part, i, j))));
  });
  const unit = K.div(K.of(1n), rows.at(-1)!.at(-1)!),
    monic = rows.map((row) => row.map((c) => K.mul(c, unit)));
  const { scale } = cleared(monic.flat(2));
  return minimal.slice(1).map((_, k) =>
    Zxy.trim(monic.map((row) => Zx.trim(row.map((c) => Q.div(c[k] ?? Q.ZERO, scale).num))))
  );
}

/** The factor of the curve over Q(α) along which the function θ, given on the line, has the value α. */
export function component(
  cas: Cas,
  line: Line,
  { curve, trace: q }: Curve,
  theta: Quotient,
  minimal: UPoly,
): AlgebraicPoly {
  const found = cas.factorOver([curve], minimal).find(({ base }) => {
    const atTheta = base.reduceRight(
      (value, part, i) =>
        Zx.add(Zx.mul(value, theta.num), Zx.mul(trace(part, line), Zx.pow(theta.den, base.length - 1 - i))),
      Zx.ZERO,
    );
    return Zx.divide(atTheta, Zx.primitive(q)) !== null;
  });
  if (found === undefined) throw new BackendError("a curve was not split over the field of its residues");
  return normalized(found.base, minimal);
}

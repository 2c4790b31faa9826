/** The terms Σ λ log P that a curve gives when its components have conjugate residues that are not rational. */
import { extension, Polynomials, RATIONALS } from "../algebra/domain.ts";
import { BackendError } from "../algebra/errors.ts";
import { abs, gcd, lcm, splitSquare } from "../algebra/integer.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import * as Q from "../algebra/rational.ts";
import type { Rational } from "../algebra/rational.ts";
import * as Zx from "../algebra/upoly.ts";
import type { UPoly } from "../algebra/upoly.ts";
import type { AlgebraicPoly, Cas } from "../cas/cas.ts";
import { type Line, trace } from "../foliation/line.ts";
import type { Poles } from "../foliation/residues.ts";
import type { Quotient } from "../modular/quotients.ts";
import * as E from "./expression.ts";
import type { Expr } from "./expression.ts";
import { factored, surd } from "./factored.ts";

type Curve = Poles["curves"][number];

/** residue · log(curve) + rest. The rest is regular where the curve and `guard` are not zero. */
export interface Logarithm {
  readonly curve: Poly;
  readonly residue: Rational;
  readonly rest?: Expr;
  readonly guard?: Poly;
}

const QT = new Polynomials(RATIONALS);

/** The minimal polynomial of the value of f at a root of the irreducible q. */
function minimalPolynomial(cas: Cas, f: Quotient, q: UPoly): UPoly {
  const pencil = Zxy.sub(Zxy.mul(Zxy.X, Zxy.inY(f.den)), Zxy.inY(f.num));
  return cas.squareFree(Zxy.inX(cas.resultant(Zxy.inY(q), pencil)))[0].base[0];
}

/** a = scale · integers, with coprime integers and a positive scale. */
export function cleared(a: readonly Rational[]): { scale: Rational; integers: bigint[] } {
  const scale = Q.of(a.reduce((g, { num }) => gcd(g, num), 0n), a.reduce((l, { den }) => lcm(l, den), 1n));
  return { scale, integers: a.map((c) => Q.div(c, scale).num) };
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
function component(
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

/** The residues are mean ± w √d, along U ± V √d: a real logarithm for d > 0, a real arctangent for d < 0. */
function quadratic(cas: Cas, { line, residue }: Poles, curve: Curve, [c, b, a]: UPoly): Logarithm {
  const { outside, inside: d } = splitSquare(b * b - 4n * a * c);
  const theta = {
    num: Zx.add(Zx.scale(residue.num, 2n * a), Zx.scale(residue.den, b)),
    den: Zx.scale(residue.den, outside),
  };
  const [U, signed] = component(cas, line, curve, theta, [-d, 0n, 1n]);
  const sign = Zxy.leading(signed) < 0n ? -1n : 1n,
    V = Zxy.scale(signed, sign),
    root = E.squareRoot(E.number(abs(d)));
  const multiple = (n: bigint, f: Expr): Expr =>
    E.product(E.number(Q.of(n * sign * outside, 2n * a)), root, f);
  const mean = { curve: curve.curve, residue: Q.of(-b, 2n * a) };
  if (d > 0n) {
    return { ...mean, rest: multiple(1n, E.call("log", E.quotient(surd(U, V, d), surd(U, Zxy.neg(V), d)))) };
  }
  const tangent = E.quotient(factored(cas, { num: U, den: V }), root), odd = E.isNegative(tangent) ? -1n : 1n;
  return { ...mean, rest: multiple(2n * odd, E.call("atan", E.product(E.number(odd), tangent))), guard: V };
}

function inRoot(a: UPoly): Expr {
  return E.polynomial(Zxy.inX(a), ["root", "root"]);
}

function rootSum(scale: Rational, minimal: UPoly, weight: Expr, argument: Expr): Expr {
  const { coefficient, factors } = E.split(weight), body = E.product(...factors, E.call("log", argument));
  return E.product(E.number(Q.mul(scale, coefficient)), {
    kind: "rootSum",
    polynomial: inRoot(minimal),
    body,
  });
}

/** The curve as q(U/V), when it is made of the lines x = a, y = a or y = a x. */
function asPencil(curve: Poly): { U: Poly; V: Poly; q: UPoly } | null {
  if (Zxy.degreeY(curve) === 0) return { U: Zxy.X, V: Zxy.ONE, q: curve[0] };
  if (Zxy.degreeX(curve) === 0) return { U: Zxy.Y, V: Zxy.ONE, q: Zxy.transpose(curve)[0] };
  const n = Zxy.degree(curve), homogeneous = E.monomials(curve).every(({ i, j }) => i + j === n);
  return homogeneous ? { U: Zxy.Y, V: Zxy.X, q: Zxy.homogeneousPart(curve, n) } : null;
}

/** Σ r(a) log(U − a V) over the roots of q, with r as a polynomial or over q', whichever is shorter. */
function overLines({ line, residue }: Poles, { U, V, q }: { U: Poly; V: Poly; q: UPoly }): Expr {
  const K = extension(QT, QT.of(q)),
    [[u0 = 0n, u1 = 0n], [v0 = 0n, v1 = 0n]] = [trace(U, line), trace(V, line)];
  const t = K.div(QT.of([-u0, v0]), QT.of([u1, -v1]));
  const at = (a: UPoly): Rational[] => a.reduceRight((value, c) => K.add(K.mul(value, t), K.of(c)), K.of(0n));
  const r = K.div(at(residue.num), at(residue.den));
  const [best] = [Zx.ONE, Zx.primitive(Zx.derivative(q))].map((den) => {
    const { scale, integers } = cleared(K.mul(r, QT.of(den))), num = Zx.primitive(integers);
    const signed = Zx.leading(integers) < 0n ? Q.neg(scale) : scale;
    return { scale: signed, num, den, size: E.sizeOf([num, den]) + Q.toString(scale).length };
  }).sort((a, b) => a.size - b.size);
  const argument = E.sum([E.polynomial(U), E.product(E.number(-1n), E.symbol("root"), E.polynomial(V))]);
  return rootSum(best.scale, q, E.quotient(inRoot(best.num), inRoot(best.den)), argument);
}

/** The s for which α/s is an algebraic integer with no small integer factor, and the minimal polynomial of α/s. */
function rescaled(minimal: UPoly): { s: Rational; minimal: UPoly } {
  const n = Zx.degree(minimal), top = Zx.leading(minimal);
  let [s, monic] = [Q.of(1n, top), minimal.map((c, i) => c * top ** BigInt(n - i) / top)];
  for (let p = 2n; p < 1000n; p++) {
    while (monic.every((c, i) => c % p ** BigInt(n - i) === 0n)) {
      [s, monic] = [Q.mul(s, Q.of(p)), monic.map((c, i) => c / p ** BigInt(n - i))];
    }
  }
  return E.sizeOf([monic]) < E.sizeOf([minimal]) ? { s, minimal: monic } : { s: Q.ONE, minimal };
}

/** s Σ a log P(a; x, y), where the residues are s a. */
function overResidues(cas: Cas, { line, residue }: Poles, curve: Curve, ofResidue: UPoly): Expr {
  const { s, minimal } = rescaled(ofResidue), root = E.symbol("root");
  const theta = { num: Zx.scale(residue.num, s.den), den: Zx.scale(residue.den, s.num) };
  const terms = component(cas, line, curve, theta, minimal).map((part, i) => {
    if (i === 0 || Zxy.isZero(part)) return E.polynomial(part);
    return E.product(
      E.number(Zxy.content(part)),
      E.power(root, BigInt(i)),
      E.polynomial(Zxy.primitive(part)),
    );
  });
  return rootSum(s, minimal, root, E.sum(terms));
}

/** The logarithms along a simple pole of a rational form, whose residue is not rational. */
export function conjugateLogarithms(cas: Cas, poles: Poles, curve: Curve): Logarithm {
  const minimal = minimalPolynomial(cas, poles.residue, curve.trace);
  if (Zx.degree(minimal) === 2) return quadratic(cas, poles, curve, minimal);
  const pencil = asPencil(curve.curve);
  const rest = pencil ? overLines(poles, pencil) : overResidues(cas, poles, curve, minimal);
  return { curve: curve.curve, residue: Q.ZERO, rest };
}

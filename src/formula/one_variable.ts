/**
 * Integration of μ (A dy − B dx) when μ = H(x) R(x, y) with R rational. If R A = ∂G/∂y, what is left of the form
 * after d(H G) is a function of x times dx. Linear and Bernoulli equations are of this kind.
 */
import { checkpoint } from "../algebra/deadline.ts";
import * as Fractions from "../algebra/fraction.ts";
import type { Fraction } from "../algebra/fraction.ts";
import type { Field } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import * as Products from "../algebra/product.ts";
import * as Q from "../algebra/rational.ts";
import type { Cas } from "../cas/cas.ts";
import { cancel } from "../cas/fractions.ts";
import { cofactor, divergence } from "../foliation/field.ts";
import { type Radical, raise } from "../foliation/form.ts";
import * as E from "./expression.ts";
import type { Expr } from "./expression.ts";
import { basePoint, type IntegratingFactor, obstacles } from "./factor.ts";
import { factored } from "./factored.ts";
import { dependsOn } from "./primitive.ts";

/**
 * A rational G with ∂G/∂y = N / ∏ q^m, or null. With G = U / ∏ q^(m−1) and D = ∏ q the equation is
 * D U_y − Λ U = N, which is triangular in the coefficients of U.
 */
function primitiveInY(cas: Cas, N: Poly, poles: readonly Products.Power[]): Fraction | null {
  const D = Zxy.product(poles.map(({ base }) => base));
  const drift = Zxy.sum(
    poles.map(({ base, exponent }) =>
      Zxy.mul(Zxy.scale(Zxy.dy(base), exponent - 1n), Zxy.divideExactly(D, base))
    ),
  );
  let [U, rest, den] = [Zxy.ZERO, N, Zxy.ONE];
  while (!Zxy.isZero(rest)) {
    checkpoint();
    const n = Zxy.degreeY(rest) - Zxy.degreeY(D) + 1;
    if (n < 0) return null;
    const monomial = Zxy.monomial(1n, 0, n),
      image = Zxy.sub(Zxy.mul(D, Zxy.dy(monomial)), Zxy.mul(drift, monomial));
    if (image.length !== rest.length) return null;
    const [c, by] = cancel(cas, [rest.at(-1)!], [image.at(-1)!]);
    U = Zxy.add(Zxy.mul(U, by), Zxy.mul(c, monomial));
    [rest, den] = [Zxy.sub(Zxy.mul(rest, by), Zxy.mul(c, image)), Zxy.mul(den, by)];
  }
  return Fractions.of(
    U,
    Zxy.product([den, ...poles.map(({ base, exponent }) => Zxy.pow(base, exponent - 1n))]),
  );
}

/** G and r, with R (A dy − B dx) H = d(H G) + H r dx; H'/H follows from D(μ) = −μ · div. */
function splitOff(cas: Cas, field: Field, ofR: readonly Radical[]): [G: Fraction, r: Fraction] | null {
  const product = raise(ofR, 1n), R = Products.expand(product);
  const poles = Products.pow(product, -1n).powers.filter(({ exponent }) => exponent > 0n);
  const G = primitiveInY(cas, Zxy.mul(R.num, field.A), poles);
  if (G === null) return null;
  const cofactors = product.powers.map(({ base, exponent }) => Zxy.scale(cofactor(field, base), exponent));
  const decay = Fractions.of(Zxy.sum([divergence(field), ...cofactors]), field.A);
  const { y } = basePoint([field.A, ...poles.map(({ base }) => base)]);
  const onLine = ({ num, den }: Fraction): Fraction =>
    Fractions.of(...[num, den].map((a) => Zxy.inX(Zxy.substituteY(a, y === 0n ? [] : [y]))) as [Poly, Poly]);
  const g = onLine(G), flow = onLine(Fractions.mul(R, Fractions.of(field.B)));
  return [
    G,
    Fractions.sub(Fractions.mul(g, onLine(decay)), Fractions.add(flow, Fractions.derive(g, Zxy.dx))),
  ];
}

/** The terms H G and ∫ H r, when H is a function of the axis alone. */
function along(cas: Cas, field: Field, mu: IntegratingFactor, axis: E.Axis): Expr[] | null {
  const [other, turn] = axis === "x" ? ["y", (a: Poly) => a] as const : ["x", Zxy.transpose] as const;
  const { exact = Fractions.of(Zxy.ZERO), logarithms = [] } = mu.exponent ?? {};
  const ofH = mu.powers.filter(({ base }) => !dependsOn(other, base)),
    ofR = mu.powers.filter((a) => !ofH.includes(a));
  if (dependsOn(other, exact.num, exact.den, ...logarithms.map(({ curve }) => curve))) return null;
  if (!ofR.every(({ exponent }) => Q.isInteger(exponent))) return null;
  const turned = axis === "x" ? field : { A: turn(field.B), B: turn(field.A) };
  const parts = splitOff(
    cas,
    turned,
    ofR.map(({ base, exponent }) => ({ base: Zxy.primitive(turn(base)), exponent })),
  );
  if (parts === null) return null;
  const [G, r] = parts.map(({ num, den }) => Fractions.of(turn(num), turn(den)));
  const timesH = (a: Fraction): Expr => E.product(factored(cas, a, ofH), mu.transcendental);
  const poles = cas.factor(cancel(cas, r.num, r.den)[1]).map(({ base }) => base);
  const from = basePoint([...obstacles(mu).filter((a) => !dependsOn(other, a)), ...poles])[axis];
  return [timesH(G), E.integral(timesH(r), axis, from)];
}

/** The terms of the first integral, with one integral in one variable; null when μ is not of this kind. */
export function inOneVariable(cas: Cas, field: Field, mu: IntegratingFactor): Expr[] | null {
  return along(cas, field, mu, "x") ?? along(cas, field, mu, "y");
}

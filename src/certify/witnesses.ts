/** Rechecks of single modular witnesses. They come from a file, so nothing about their shape is trusted. */
import type { Field } from "../algebra/integral.ts";
import { curvesOf, type Form } from "../foliation/form.ts";
import { isTransversal, type Line } from "../foliation/line.ts";
import { type Poles, simplePoles } from "../foliation/residues.ts";
import { isPrime, largePrimes, PRIME_LIMIT } from "../modular/fp.ts";
import { type Lattice, residueLattice } from "../reduce/lattice.ts";
import type { Context, Exclusion } from "../search/context.ts";
import type { Point } from "../search/orbit.ts";
import { hasCurvature } from "../search/p_curvature.ts";
import { hasFullRank } from "../search/rational.ts";
import type { Divisor } from "../torsion/jacobian.ts";
import { isKilledBy, ORDER_LIMIT, reduceModulo } from "../torsion/order.ts";

function isWithin(n: number, from: number, below: number): boolean {
  return Number.isInteger(n) && n >= from && n < below;
}

export function isUsablePrime(p: number): boolean {
  return isWithin(p, 2, PRIME_LIMIT) && isPrime(p);
}

export function isPoint(point: Point, p: number): boolean {
  return isUsablePrime(p) && Array.isArray(point) && point.length === 2 &&
    point.every((c) => isWithin(c, 0, p));
}

export function isLine(line: Line): boolean {
  return [line?.intercept, line?.slope].every((c) => isWithin(c, -PRIME_LIMIT, PRIME_LIMIT));
}

/** A rank takes seconds at this degree, and grows as its fifth power. */
const RANK_DEGREE = 100;

/** Whether the witness excludes the degrees up to the bound. */
export function excludes(field: Field, witness: Exclusion | undefined, bound: number): boolean | "unchecked" {
  if (!witness || !isPoint(witness.point, witness.prime) || !isWithin(witness.degree, bound, witness.prime)) {
    return false;
  }
  if (witness.kind === "full-rank") {
    return witness.degree > RANK_DEGREE
      ? "unchecked"
      : hasFullRank(field, witness.degree, witness.point, witness.prime);
  }
  return witness.kind === "p-curvature" && hasCurvature(field, witness.prime, witness.point);
}

/** The residues on a witness's line, if the line is transversal and they are commensurable. */
export function latticeOn({ cas, field }: Context, form: Form, line: Line): [Poles, Lattice] | null {
  if (!isLine(line) || !largePrimes().take(8).some((p) => isTransversal(field, curvesOf(form), line, p))) {
    return null;
  }
  const poles = simplePoles(cas, field, form, line), lattice = residueLattice(cas, poles);
  return "kind" in lattice ? null : [poles, lattice];
}

/** Whether p is good for the divisor and n times it is not 0 there. */
export function survives(divisor: Divisor, p: number, n: number): boolean {
  const image = isUsablePrime(p) && reduceModulo(divisor, p);
  return !!image && !isKilledBy(image, n);
}

/** Whether p is good for the divisor and its order there is exactly n. */
export function hasOrder(divisor: Divisor, p: number, n: number): boolean {
  const image = isUsablePrime(p) && isWithin(n, 1, 2 * ORDER_LIMIT) && reduceModulo(divisor, p);
  if (!image || !isKilledBy(image, n)) return false;
  for (let rest = n, d = 2; rest > 1; d = d * d > rest ? rest : d + 1) {
    if (rest % d === 0 && isKilledBy(image, n / d)) return false;
    while (rest % d === 0) rest /= d;
  }
  return true;
}

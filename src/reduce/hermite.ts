/**
 * The paper's HermiteReduction: a function G such that ω − dG has at most simple poles, on the line at infinity too.
 *
 * With ω = ∏ q^r (P1 dx + P2 dy), G is U · ∏ q^g for a polynomial U. Over a common factor the condition reads
 * N − Γ (Π dU + Λ U) = M V, with V of bounded degree. It is solved on lines through one point, modulo primes.
 */
import { checkpoint } from "../algebra/deadline.ts";
import { BudgetError } from "../algebra/errors.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import * as Products from "../algebra/product.ts";
import { seeded } from "../algebra/random.ts";
import * as Q from "../algebra/rational.ts";
import type { Rational } from "../algebra/rational.ts";
import {
  type Form,
  formDegree,
  isReduced,
  isSimplePole,
  type Radical,
  raise,
  rootOrder,
  weight,
} from "../foliation/form.ts";
import { inverse, mod, UnluckyPrime } from "../modular/fp.ts";
import * as Fpx from "../modular/fpx.ts";
import type { FpPoly } from "../modular/fpx.ts";
import * as Fpxy from "../modular/fpxy.ts";
import type { FpPoly2 } from "../modular/fpxy.ts";
import { lift } from "../modular/lift.ts";
import { relations } from "../modular/matrix.ts";
import * as Series from "../modular/series.ts";

/** ω = dG + rest, where G = scale · numerator · ∏ powers. The numerator is 0 when ω is already reduced. */
export interface HermiteReduction {
  readonly scale: Rational;
  readonly numerator: Poly;
  readonly powers: readonly Radical[];
  readonly rest: Form;
}

/** A line's system has as many rows and columns as U has degree. */
const DEGREE_LIMIT = 3000;

/** The polynomials of k · N − (slope · dU + drift · U) = M · V, and the bounds on U and V. Pairs are for dx and dy. */
interface System {
  readonly k: bigint;
  readonly N: readonly Poly[];
  readonly slope: Poly;
  readonly drift: readonly Poly[];
  readonly M: Poly;
  readonly ofG: readonly Radical[];
  readonly ofRest: readonly Radical[];
  readonly degreeU: number;
  readonly degreeUInY: number;
  readonly degreeV: number;
}

function systemOf(form: Form): System {
  const k = rootOrder(form.powers), below = (r: Rational): boolean => Q.compare(r, Q.of(-1)) < 0;
  const fractional = (r: Rational): Rational => Q.sub(r, Q.of(Q.floor(r)));
  const lowest = (r: Rational): Rational =>
    Q.isInteger(r) && r.num > 0n ? Q.ZERO : Q.sub(fractional(r), Q.ONE);
  const mapped = (f: (r: Rational) => Rational): Radical[] =>
    form.powers.map(({ base, exponent }) => ({ base, exponent: f(exponent) })).filter(({ exponent }) =>
      exponent.num !== 0n
    );
  const ofG = mapped((r) => below(r) ? Q.add(r, Q.ONE) : fractional(r)), ofRest = mapped(lowest);
  const { num: raised, den: M } = Products.expand(raise(mapped((r) => Q.sub(r, lowest(r))), 1n));
  const gamma = Zxy.product(form.powers.filter(isSimplePole).map(({ base }) => base));
  const slope = Zxy.product([gamma, ...ofG.map(({ base }) => base)]);
  const drift = [Zxy.dx, Zxy.dy].map((d) =>
    Zxy.sum(
      ofG.map(({ base, exponent: g }) =>
        Zxy.mul(Zxy.divideExactly(slope, base), Zxy.scale(d(base), g.num * k / g.den))
      ),
    )
  );
  // A pole of G at infinity makes a pole of ω of one order more.
  const bound = (ofForm: Rational, degree: (a: Poly) => number): number => {
    const ofPrimitive = below(ofForm) ? Q.ZERO : Q.add(ofForm, Q.ONE);
    return Number(Q.floor(Q.sub(ofPrimitive, weight(ofG, degree))));
  };
  return {
    k,
    N: [form.dx, form.dy].map((a) => Zxy.mul(Zxy.scale(a, k), raised)),
    slope: Zxy.scale(slope, k),
    drift,
    M,
    ofG,
    ofRest,
    degreeU: Math.max(-1, bound(formDegree(form), Zxy.degree)),
    degreeUInY: bound(Q.add(weight(form.powers, Zxy.degreeY), Q.of(Zxy.degreeY(form.dy))), Zxy.degreeY),
    degreeV: Number(Q.floor(Q.sub(Q.of(-1), weight(ofRest)))),
  };
}

/** U on the line of slope z through the origin of the shifted polynomials; null proves that there is none. */
function solveOnLine(system: System, shifted: readonly FpPoly2[], z: number, p: number): FpPoly | null {
  const [Nx, Ny, slope, driftX, driftY, M] = shifted.map((a) => {
    const restricted = new Float64Array(Fpxy.degree(a) + 1);
    for (let j = 0, power = 1; j < a.length; j++, power = mod(power * z, p)) {
      a[j].forEach((c, i) => restricted[i + j] = mod(restricted[i + j] + power * c, p));
    }
    return Fpx.trim(restricted);
  });
  if (Fpx.degree(M) !== Zxy.degree(system.M)) throw new UnluckyPrime("a pole meets the line at infinity");
  const drift = Fpx.addMultiple(driftX, z, driftY, p),
    n = Fpx.degree(M),
    kept = Math.max(0, system.degreeV + 1);
  /** What keeps a from being M · V. */
  const faults = (a: FpPoly): Float64Array => {
    const { quotient, remainder } = Fpx.divide(a, M, p),
      vector = Series.of(remainder, n + Math.max(0, quotient.length - kept));
    vector.set(quotient.subarray(kept), n);
    return vector;
  };
  // For k = 1, G is only known up to a constant: it is taken to vanish at the common point of the lines.
  const first = system.k === 1n ? 1 : 0, columns: Float64Array[] = [];
  for (let i = first; i <= system.degreeU; i++) {
    const monomial = new Float64Array(i + 1).fill(1, i);
    columns.push(
      faults(Fpx.add(Fpx.mul(slope, Fpx.derivative(monomial, p), p), Fpx.mul(drift, monomial, p), p)),
    );
  }
  columns.push(faults(Fpx.scale(Fpx.addMultiple(Nx, z, Ny, p), -1, p)));
  const kernel = relations(columns, 0, Math.max(...columns.map(({ length }) => length)), p);
  if (kernel.length === 0 && system.k > 1n) return null;
  if (kernel.length !== 1 || kernel[0][columns.length - 1] === 0) {
    throw new UnluckyPrime("the line is special");
  }
  return Fpx.trim(Float64Array.of(...new Array(first).fill(0), ...kernel[0].subarray(0, -1)));
}

/** U modulo p, or null. Along the line of slope z its coefficient of t^n is a polynomial in z of degree at most n. */
function solveModulo(system: System, p: number): FpPoly2 | null {
  const random = seeded(p), [x0, y0] = [random(p), random(p)];
  const shifted = [...system.N, system.slope, ...system.drift, system.M]
    .map((a) => Fpxy.shear(Fpxy.shiftX(Fpxy.fromIntegers(a, p), x0, p), y0, 0, p));
  const count = Math.max(0, Math.min(system.degreeU, system.degreeUInY)) + 1;
  const [slopes, traces] = [Array.from({ length: count }, () => random(p)), [] as FpPoly[]];
  for (const z of slopes) {
    checkpoint();
    const trace = solveOnLine(system, shifted, z, p);
    if (trace === null) return null;
    traces.push(trace);
  }
  const rows = slopes.map((_, j) => new Float64Array(Math.max(0, system.degreeU - j + 1)));
  for (let n = 0; n <= system.degreeU; n++) {
    Fpx.interpolate(slopes, traces.slice(0, n + 1).map((trace) => trace[n] ?? 0), p).forEach((c, j) =>
      rows[j][n - j] = c
    );
  }
  const U = Fpxy.shiftX(Fpxy.shear(Fpxy.trim(rows.map(Fpx.trim)), -y0, 0, p), -x0, p);
  if (system.k > 1n) return U;
  // The constant is now chosen so that it does not depend on the point: G = 1 is U = M.
  const M = Fpxy.fromIntegers(system.M, p), top = U[M.length - 1]?.[M[M.length - 1].length - 1] ?? 0;
  if (M.length !== system.M.length || M.at(-1)!.length !== system.M.at(-1)!.length) {
    throw new UnluckyPrime("M drops");
  }
  return Fpxy.addMultiple(U, -mod(top * inverse(Fpxy.leading(M), p), p), M, p);
}

/** The Hermite reduction of a closed form, or null when it has none, which takes k ≥ 2. */
export function hermiteReduction(form: Form): HermiteReduction | null {
  if (isReduced(form)) return { scale: Q.ONE, numerator: Zxy.ZERO, powers: [], rest: form };
  const system = systemOf(form), { k, N, slope, drift, M, degreeU, degreeV } = system;
  if (degreeU > DEGREE_LIMIT) throw new BudgetError(`the Hermite reduction may have degree ${degreeU}`);
  return lift<HermiteReduction | null>((p) => {
    const U = solveModulo(system, p);
    return U === null ? { answer: null } : { shape: "", polys: [U] };
  }, ([{ num: U, den }]) => {
    const [dx, dy] = [Zxy.dx, Zxy.dy].map((d, i) =>
      Zxy.divide(Zxy.sub(Zxy.mul(N[i], den), Zxy.add(Zxy.mul(slope, d(U)), Zxy.mul(drift[i], U))), M)
    );
    if (dx === null || dy === null || Math.max(Zxy.degree(dx), Zxy.degree(dy)) > Math.max(-1, degreeV)) {
      return undefined;
    }
    const scale = Q.div(form.scale, Q.of(Zxy.leading(den)));
    return {
      scale,
      numerator: U,
      powers: system.ofG,
      rest: { scale: Q.div(scale, Q.of(k)), powers: system.ofRest, dx, dy },
    };
  });
}

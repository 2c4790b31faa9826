/** The Cartier operator on the cyclic cover w^k = S(t) of a line, modulo a prime p ≡ 1 (mod k). */
import { curvesOf, type Form, type FormOnLine, formOnLine, rootOrder } from "../foliation/form.ts";
import { distinctTraces, type Line } from "../foliation/line.ts";
import * as Fpx from "../modular/fpx.ts";
import type { FpPoly } from "../modular/fpx.ts";
import { hasGoodReduction } from "../torsion/order.ts";

/**
 * The numerator of ω = num dt/(den w), and that of its image. ω is (den w)^(−p) num den^(p−1) S^((p−1)/k) dt, and
 * the operator takes p-th roots and sends t^(jp+p−1) dt to t^j dt, and the other monomials to 0.
 */
function withImage({ num, den, radicand }: FormOnLine, k: number, p: number): [FpPoly, FpPoly] {
  const [P, Q, S] = [num, den, radicand].map((a) => Fpx.fromIntegers(a, p));
  const product = Fpx.product([P, Fpx.pow(Q, p - 1, p), Fpx.pow(S, (p - 1) / k, p)], p);
  return [P, Fpx.trim(product.filter((_, n) => n % p === p - 1))];
}

/**
 * For a form without poles: true proves that it is not the pull-back of a differential on an elliptic curve, whose
 * line the operator keeps. False when the line or the prime is not good.
 */
export function isNotElliptic(form: Form, line: Line, p: number): boolean {
  const k = Number(rootOrder(form.powers));
  const branched = curvesOf({ ...form, powers: form.powers.filter(({ exponent }) => exponent.den > 1n) });
  if (p === 2 || p % k !== 1 || distinctTraces(branched, line, p) === null) return false;
  const [P, image] = withImage(formOnLine(form, line), k, p);
  return P.length > 0 &&
    !Fpx.equals(Fpx.scale(P, Fpx.leading(image), p), Fpx.scale(image, Fpx.leading(P), p));
}

/**
 * For a form on a double cover whose residues are integers: true proves that no multiple of it is dH/H, since the
 * operator fixes those. False when the prime is not good.
 */
export function isNotLogarithmic(form: FormOnLine, p: number): boolean {
  if (!hasGoodReduction(form.radicand, p) || Fpx.fromIntegers(form.den, p).length === 0) return false;
  return !Fpx.equals(...withImage(form, 2, p));
}

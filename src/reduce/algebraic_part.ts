/** Step 1 of ReduceLiouvillian and of ReduceDarbouxian: is the Hermite part of a form a first integral? */
import type { Field, RationalIntegral } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import * as Products from "../algebra/product.ts";
import { isFirstIntegral } from "../foliation/condition.ts";
import { type Form, raise, rootOrder } from "../foliation/form.ts";
import type { Finding } from "./evidence.ts";
import { hermiteReduction } from "./hermite.ts";

/** E^k, when the Hermite part E of the form is a first integral; otherwise what E is. */
export function hermiteIntegral(field: Field, form: Form): RationalIntegral | Finding {
  const reduction = hermiteReduction(form);
  if (reduction === null) return { kind: "hermite", part: "absent" };
  if (Zxy.isZero(reduction.numerator)) return { kind: "hermite", part: "zero" };
  const k = rootOrder(reduction.powers), U = Products.fromPoly(Zxy.primitive(reduction.numerator));
  const J: RationalIntegral = {
    class: "rational",
    F: Products.mul(Products.pow(U, k), raise(reduction.powers, k)),
  };
  return isFirstIntegral(field, J) ? J : { kind: "hermite", part: "not-a-first-integral" };
}

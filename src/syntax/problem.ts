/** A problem, or a result that is fed back, as values. */
import { InputError } from "../algebra/errors.ts";
import type { Field, Integral } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Cas } from "../cas/cas.ts";
import { cancel } from "../cas/fractions.ts";
import { Arithmetic } from "./arithmetic.ts";
import { readExpression, XY } from "./expression.ts";
import { within } from "./fault.ts";
import { readIntegral } from "./integral.ts";
import { LIMITS } from "./limits.ts";
import { checkVersion, fieldsOf, readNames, readParameters, textOf } from "./record.ts";

export { readIntegral, writeIntegral } from "./integral.ts";

/** The field has coprime A and B; `variables` are the user's names for x and y. */
export function readProblem(
  problem: unknown,
  cas: Pick<Cas, "gcd">,
): { field: Field; variables: [string, string]; integral?: Integral } {
  const fields = fieldsOf(problem, "a problem");
  checkVersion(fields);
  const parameters = readParameters(fields.set);
  const arithmetic = new Arithmetic(LIMITS.fieldDegree);
  const source = fields.field === undefined ? fields : fieldsOf(fields.field, `"field"`);
  const [a, b] = ["A", "B"].map((label) =>
    readExpression(textOf(source, label, "the problem"), arithmetic, arithmetic, {
      label,
      names: XY,
      parameters,
    })
  );
  const [P, Q] = within("the field", "", () => arithmetic.clear(a, b));
  if (Zxy.isZero(P) && Zxy.isZero(Q)) throw new InputError("A and B are both zero");
  const [A, B] = cancel(cas, P, Q);
  const integral = fields.integral === undefined ? undefined : readIntegral(fields.integral, XY, parameters);
  return { field: { A, B }, variables: [...readNames(fields.variables) ?? XY], integral };
}

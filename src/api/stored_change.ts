/** A result that is fed back has only the rational field, which is not the equation's where its coordinates fail. */
import { InputError } from "../base/errors.ts";
import type { Cas } from "../cas/cas.ts";
import { historyHoldsUnder } from "../syntax/field/specialise.ts";
import { readField, type Understood } from "../syntax/problem.ts";
import type { Problem } from "../syntax/problem_types.ts";

type Narrowed = Pick<Problem, "set" | "where">;

/** The same problem with its values as relations, so that its history is read with the parameters still in it. */
function withValuesAsRelations({ set = {}, where = [], ...rest }: Narrowed): Narrowed {
  const relations = Object.entries(set).map(([name, value]) => `${name} = ${value}`);
  return { ...rest, where: [where, relations].flat() };
}

/** Refuses a stored change of variables that is not proved to hold under the problem's `where` and `set`. */
export function checkStoredChange(cas: Cas, problem: Narrowed, understood: Understood): void {
  if (!("field" in problem) || understood.posed?.sides === undefined) return;
  const family = problem.set === undefined ? understood : readField(withValuesAsRelations(problem), cas);
  if (historyHoldsUnder(cas, family, family.component.relations)) return;
  throw new InputError("the change of variables may fail here: give solve the equation with these values");
}

/**
 * The simplest first integral of a planar polynomial vector field, with the proof that nothing simpler exists.
 * The classes are rational < Darbouxian < Liouvillian < Riccati.
 *
 * ```ts
 * import { assert } from "@std/assert";
 * import { solve } from "./mod.ts";
 * const result = solve("x' = x*(1 - y), y' = y*(x - 1)");
 * assert(result.status === "minimal" && result.integral?.class === "darbouxian");
 * ```
 *
 * @module
 */
export { reduce, solve } from "./src/api/reduce.ts";
export { conditions } from "./src/api/conditions.ts";
export type {
  CaseResult,
  ConditionsResult,
  ConditionsScope,
  Degeneracy,
  ScanRecord,
} from "./src/api/conditions.ts";
export { type Verification, verify } from "./src/api/verify.ts";
export { explain } from "./src/api/explain.ts";
export { formula, render } from "./src/api/display.ts";
export { plot } from "./src/api/plot.ts";
export type { PlotOptions } from "./src/api/plot.ts";
export type { DisplayOptions, Format, Formula } from "./src/api/display.ts";
export type { Result } from "./src/api/result.ts";
export type { Options } from "./src/api/setup.ts";
export type { Echo, IntegralText, Posed, Problem, QuantityProblem } from "./src/syntax/problem_types.ts";
export { BackendError, BudgetError, FirstintError, InputError } from "./src/base/errors.ts";

export { reduceDarbouxian, reduceLiouvillian, reduceRiccati } from "./src/api/steps.ts";
export { search } from "./src/api/search.ts";
export type { StepResult } from "./src/api/steps.ts";
export type { SearchOptions, SearchResult } from "./src/api/search.ts";
export { type ClosedForm, hermiteReduction, type HermiteResult } from "./src/api/hermite_reduction.ts";
export type { StepOptions } from "./src/api/step_input.ts";
export { type DivisorTerm, torsionOrder } from "./src/api/torsion_order.ts";

export type { Algorithm, BoundSource, Finding, Place, Reason, Step } from "./src/reduce/evidence.ts";
export type { Absence } from "./src/search/absence.ts";
export type { Exclusion } from "./src/search/context.ts";
export type { Line } from "./src/foliation/line.ts";
export type { TwoOrders } from "./src/torsion/order.ts";

export { type CasOptions, selectCas } from "./backends/registry.ts";
export { conformanceChecks } from "./backends/conformance.ts";
export type { ConformanceCheck, ConformanceOptions } from "./src/cas/conformance/suite.ts";
export { CrossCheckError } from "./src/cas/cross_check.ts";
export { checkpoint } from "./src/base/deadline.ts";
export { OPERATIONS } from "./src/cas/contract.ts";
export type { AffineConnection, Connection, ProjectiveConnection } from "./src/cas/contract.ts";
export type { AlgebraicPoly, Backend, Cas, Factor, Operation } from "./src/cas/contract.ts";
export type { IntegerField as Field, IntegerFraction as Fraction } from "./src/algebra/integers.ts";
export type { IntegerPoly as Poly, IntegerUPoly as UPoly } from "./src/algebra/integers.ts";
export type { ResidueField } from "./src/constants/wide_place.ts";
export type { PlaceRecord } from "./src/constants/place.ts";

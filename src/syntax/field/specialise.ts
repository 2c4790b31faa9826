/** Whether coordinates that were found for free parameters are still coordinates under relations among those. */
import * as Products from "../../algebra/product.ts";
import type { Cas } from "../../cas/cas.ts";
import type { Scalar } from "../../constants/scalar.ts";
import { type Change, isNondegenerate, type Specialisation } from "../../coordinates/nondegenerate.ts";
import * as E from "../../expression/expression.ts";
import type { Expr, Pair } from "../../expression/expression.ts";
import { scalarTree } from "../../expression/scalar_trees.ts";
import { nearOf } from "../equation.ts";
import type { History } from "../history.ts";
import { LIMITS } from "../limits.ts";
import { type Names, XY } from "../names.ts";
import { Arithmetic } from "./arithmetic.ts";
import { relatedNames, solvedValues, withValues } from "./related.ts";
import { folded } from "./rings.ts";
import { type Declared, settingOf } from "./setting.ts";
import type { Tower } from "./tower.ts";
import { Values } from "./tree_values.ts";

/** The name of a parameter, or of π. */
function nameOf(a: Expr): string | undefined {
  return a.kind === "symbol" ? a.name : E.equals(a, E.PI) ? "pi" : undefined;
}

/** False for a polynomial in anything but the tower's letters, of whose value the tower knows nothing. */
function isNonzeroIn(tower: Tower, polynomial: Expr): boolean {
  const isForeign = (node: Expr): boolean => {
    const name = nameOf(node);
    return name === undefined ? E.isKernel(node) : !tower.values.has(name);
  };
  const values = new Values(new Arithmetic(LIMITS.integralDegree), [], tower);
  return !E.contains(polynomial, isForeign) && !Products.isZero(values.of(polynomial));
}

/** The solved parameters are put in. A kernel stays free if those that are left in it are. */
function byRelations(cas: Cas, variables: Names, declared: Declared): Specialisation {
  const { tower } = settingOf(cas, [], [], declared);
  const solved = solvedValues(cas, declared);
  const related = relatedNames(declared);
  return {
    put: (tree) => folded(withValues(tree, solved), variables),
    isFree(meaning) {
      const name = nameOf(meaning);
      if (name !== undefined) return !tower.values.has(name);
      return [...E.freeSymbols(meaning)].every((inside) => !related.has(inside) || solved.has(inside));
    },
    isNonzero: (polynomial) => isNonzeroIn(tower, polynomial),
  };
}

/**
 * For relations that bind a stand-in such as k for exp(a). They bind a too, in a way that the tower does not know. So
 * nothing is put in, and of the kernels only those stay free that vary and hold no bound name.
 */
function byRelationsOfStandIns(tower: Tower, variables: Names, standIns: readonly Expr[]): Specialisation {
  const bound = [...tower.values.keys(), ...E.freeSymbols(E.list(standIns))];
  return {
    put: (tree) => tree,
    isFree: (meaning) =>
      (meaning.kind === "symbol" || E.dependsOnAny(meaning, variables)) &&
      !E.dependsOnAny(meaning, bound),
    isNonzero: (polynomial) => isNonzeroIn(tower, polynomial),
  };
}

/** Whether it is proved that the change holds under the declared relations. */
export function holdsUnder(cas: Cas, change: Change, declared: Declared): boolean {
  const trees = E.list([...change.sides, ...change.coordinates]);
  if (!E.dependsOnAny(trees, [...relatedNames(declared)])) return true;
  return isNondegenerate(cas, change, byRelations(cas, change.variables, declared));
}

/** Whether the tree holds a kernel other than a root, and so more than relations can say of it. */
function isTranscendental(a: Expr): boolean {
  const isRoot = (node: Expr): boolean => node.kind === "power" && node.exponent.kind === "number";
  return E.contains(a, (node) => E.isKernel(node) && !isRoot(node));
}

/** The trees with the name of each stand-in in place of its meaning. */
function byName([a, b]: readonly Expr[], standIns: readonly (readonly [string, Expr])[]): Pair<Expr> {
  const rule = (node: Expr): Expr => {
    const standIn = standIns.find(([, meaning]) => E.equals(meaning, node));
    return standIn ? E.symbol(standIn[0]) : node;
  };
  return [E.rewrite(a, rule), E.rewrite(b, rule)];
}

/** The same for the change that a history records, and for relations that may bind the stand-ins of its constants. */
export function historyHoldsUnder(
  cas: Cas,
  { substitution, posed, variables }: History & { readonly variables: Names },
  relations: readonly Scalar[],
): boolean {
  if (posed?.sides === undefined) return true;
  const sources = relations.map((relation) => ({
    label: "the relation",
    text: "",
    tree: scalarTree(relation),
  }));
  const declared = { parameters: [], radicands: [], relations: sources, taken: [] };
  const related = relatedNames(declared);
  const standIns = [...substitution].filter(([name]) => related.has(name) && !XY.includes(name));
  const coordinates = XY.map((name, i) => substitution.get(name) ?? E.symbol(variables[i]));
  const change = {
    sides: byName(posed.sides, standIns),
    coordinates: byName(coordinates, standIns),
    variables,
    near: nearOf(posed, variables),
  };
  const meanings = standIns.map(([, meaning]) => meaning).filter(isTranscendental);
  if (meanings.length === 0) return holdsUnder(cas, change, declared);
  const { tower } = settingOf(cas, [], [], declared);
  return isNondegenerate(cas, change, byRelationsOfStandIns(tower, variables, meanings));
}

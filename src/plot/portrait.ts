/** What a phase portrait shows, in pixels. */
import type { Field } from "../algebra/integral.ts";
import * as Zxy from "../algebra/poly.ts";
import type { Poly } from "../algebra/poly.ts";
import type { Cas } from "../cas/cas.ts";
import { CELL, contour } from "./contour.ts";
import { distance, evaluators, Frame, isInside, type Vector, type Window } from "./numeric.ts";
import { type Flow, orbits } from "./orbits.ts";
import { type Kind, type SingularPoint, singularPoints } from "./singular.ts";
import { chooseWindow } from "./window.ts";

/** A curve of higher degree is named in the legend, and not drawn. */
export const CURVE_DEGREE_LIMIT = 48;

/** Singular points are not looked for when deg A · deg B, which bounds their number, is larger. */
export const BEZOUT_LIMIT = 1600;

export interface DrawnCurve {
  readonly curve: Poly;
  /** Absent above the degree limit. */
  readonly branches?: readonly (readonly Vector[])[];
  /** Its isolated points, and its ovals that are too small to draw. */
  readonly dots: readonly Vector[];
}

export interface Portrait {
  readonly frame: Frame;
  readonly flow: Flow;
  readonly orbits: readonly (readonly Vector[])[];
  /** The separatrices and the limit cycles that are not among the curves. */
  readonly skeleton: readonly (readonly Vector[])[];
  readonly curves: readonly DrawnCurve[];
  /** Absent above the limit. */
  readonly points?: readonly { readonly at: Vector; readonly kind: Kind }[];
}

/** An isolated point of an invariant curve is a singular point of the field, and an oval surrounds or holds one. */
function drawCurve(curve: Poly, frame: Frame, singular: readonly SingularPoint[]): DrawnCurve {
  if (Zxy.degree(curve) > CURVE_DEGREE_LIMIT) return { curve, dots: [] };
  const branches = contour(curve, frame), [value] = evaluators([curve]);
  const dots = singular.flatMap(({ at, sign }) => {
    const pixel = frame.toPixels(at), beside = value(...frame.toPlane([pixel[0] + CELL, pixel[1]]));
    const onBranch = branches.some((line) => line.some((other) => distance(pixel, other) < 2 * CELL));
    return !onBranch && sign(curve) * beside <= 0 ? [pixel] : [];
  });
  return { curve, branches, dots };
}

export function portrait(cas: Cas, field: Field, invariant: readonly Poly[], window?: Window): Portrait {
  const all = Zxy.degree(field.A) * Zxy.degree(field.B) > BEZOUT_LIMIT
    ? undefined
    : singularPoints(cas, field);
  const drawable = invariant.filter((curve) => Zxy.degree(curve) <= CURVE_DEGREE_LIMIT);
  const frame = new Frame(window ?? chooseWindow(all?.map(({ at }) => at) ?? [], drawable));
  const visible = all?.filter(({ at }) => isInside(frame.toPixels(at), 0.5)) ?? [];
  const curves = invariant.map((curve) => drawCurve(curve, frame, visible)),
    flow = frame.flow(field.A, field.B);
  const points = visible.map(({ at, kind, separatrices }) => ({
    at: frame.toPixels(at),
    kind,
    separatrices: separatrices.map((direction) => frame.heading(direction)),
  }));
  const lines = orbits(flow, { curves: curves.flatMap(({ branches = [] }) => branches), points });
  return { frame, flow, ...lines, curves, points: all && points };
}

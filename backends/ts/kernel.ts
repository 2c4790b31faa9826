/** Kernels of integer matrices: modulo primes, with rational reconstruction and an exact check. */
import * as Zx from "../../src/algebra/upoly.ts";
import { fromInteger } from "../../src/modular/fp.ts";
import { lift } from "../../src/modular/lift.ts";
import * as Matrices from "../../src/modular/matrix.ts";

type Vector = readonly bigint[];

function isOrthogonal(row: Vector, vector: Vector): boolean {
  return vector.reduce((sum, c, j) => c === 0n || row[j] === 0n ? sum : sum + c * row[j], 0n) === 0n;
}

/** A basis of the kernel over Q. It is no larger than modulo p, so as many exact vectors are the whole of it. */
export function kernel(rows: readonly Vector[], columns: number): Vector[] {
  return lift<Vector[]>((p) => {
    const image = rows.map((row) => Float64Array.from(row, (c) => c === 0n ? 0 : fromInteger(c, p)));
    const basis = Matrices.kernel(image, columns, p);
    if (basis.length === 0) return { answer: [] };
    return { shape: basis.map((v) => v.lastIndexOf(1)).join(), polys: basis.map((v) => [v]) };
  }, (polys) => {
    const basis = polys.map(({ num }) => Zx.primitive(num[0]));
    if (!basis.every((vector) => rows.every((row) => isOrthogonal(row, vector)))) return undefined;
    return basis.map((vector) => Array.from({ length: columns }, (_, j) => vector[j] ?? 0n));
  });
}

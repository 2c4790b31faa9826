/** Kronecker substitution: a list of signed integers as one `bigint`, whose product is subquadratic. */
import { bitLength } from "./integer.ts";

/** The bit length of the largest absolute value. */
export function height(values: readonly bigint[]): number {
  let [low, high] = [0n, 0n];
  for (const value of values) {
    if (value > high) high = value;
    else if (value < low) low = value;
  }
  return bitLength(high > -low ? high : low);
}

/** Σ values[i] · 2^(bits · i). */
export function pack(values: readonly bigint[], bits: number, from = 0, to: number = values.length): bigint {
  if (to - from <= 1) return to > from ? values[from] : 0n;
  const half = (to - from) >> 1;
  return pack(values, bits, from, from + half) + (pack(values, bits, from + half, to) << BigInt(bits * half));
}

/** The inverse of `pack`, for `count` values below 2^(bits − 1) in absolute value. */
export function unpack(packed: bigint, bits: number, count: number): bigint[] {
  const values = new Array<bigint>(count).fill(0n);
  const split = (value: bigint, from: number, length: number): void => {
    if (value === 0n) return;
    if (length === 1) return void (values[from] = value);
    const half = length >> 1;
    const low = BigInt.asIntN(bits * half, value);
    const high = value >> BigInt(bits * half);
    split(low, from, half);
    split(low < 0n ? high + 1n : high, from + half, length - half);
  };
  split(packed, 0, count);
  return values;
}

function support(values: readonly bigint[]): number[] {
  const indices: number[] = [];
  for (let i = 0; i < values.length; i++) if (values[i] !== 0n) indices.push(i);
  return indices;
}

/** Term by term wins until each packed slot stands for about this many products of terms. */
const PRODUCTS_PER_SLOT = 6;

/** The convolution of two non-empty lists. */
export function convolve(a: readonly bigint[], b: readonly bigint[]): bigint[] {
  const count = a.length + b.length - 1;
  const [left, right] = [support(a), support(b)];
  if (left.length * right.length > PRODUCTS_PER_SLOT * count) {
    const bits = height(a) + height(b) + 34 - Math.clz32(Math.min(left.length, right.length));
    const packed = pack(a, bits);
    return unpack(packed * (a === b ? packed : pack(b, bits)), bits, count);
  }
  const product = new Array<bigint>(count).fill(0n);
  for (const i of left) for (const j of right) product[i + j] += a[i] * b[j];
  return product;
}

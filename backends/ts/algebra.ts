/** The classical operations of the TypeScript backend. */
import type { Cas } from "../../src/cas/cas.ts";
import { gcd } from "./gcd.ts";
import { kernel } from "./kernel.ts";
import { squareFree } from "./square_free.ts";

/** Gcds, square-free decompositions and kernels, by modular methods whose results are proved. */
export const algebra: Pick<Cas, "gcd" | "squareFree" | "kernel"> = { gcd, squareFree, kernel };

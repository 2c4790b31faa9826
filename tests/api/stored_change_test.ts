import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { InputError, reduce, render, solve } from "../../mod.ts";

/** Its coordinates are x^(m + 2) and x y. */
const STORED = JSON.parse(JSON.stringify(solve("y' = a*x^m + y^2")));

Deno.test("a stored change of variables is refused for values at which it fails", () => {
  for (const narrowing of [{ where: "m = -2" }, { set: { m: "-2" } }]) {
    for (const work of [solve, reduce]) {
      assertThrows(() => work({ ...STORED, ...narrowing }), InputError, "change of variables may fail");
    }
  }
});

Deno.test("for other values it is kept, and the equation is shown as it was posed", () => {
  for (const narrowing of [{ where: "m = 1" }, { set: { m: "1" } }]) {
    const result = reduce({ ...STORED, ...narrowing });
    assertEquals([result.status, result.integral.class], ["minimal", "riccati"]);
    assertStringIncludes(render(result), "Equation: y' = a*x");
  }
});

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

function stored(problem) {
  return JSON.parse(JSON.stringify(solve(problem, { maxDegree: 6 })));
}

Deno.test("a stand-in is refused for values at which it is no longer free", () => {
  const cases = [
    ["y' = exp(a)*y/x", { set: { a: "0" } }],
    ["y' = exp(a)*y/x", { where: "a = 0" }],
    ["y' = sqrt(a)*y/x", { where: "a = 0" }],
    ["y' = (exp(a) - exp(b))*y^2 + exp(x)", { where: "a = b" }],
    ["y' = exp(a)*y/x + a*y^2", { where: "k = 1" }],
    ["y' = exp(a)*y/x + a*y^2", { set: { k: "1" } }],
    ["y' = (b - log(2))*y/x", { set: { b: "log(2)" } }],
  ];
  for (const [equation, narrowing] of cases) {
    assertThrows(() => solve({ ...stored(equation), ...narrowing }), InputError, "may fail", equation);
  }
});

Deno.test("a value that breaks a stored choice of sign is refused", () => {
  const result = stored("y' = abs(a)*y + exp(x)");
  for (const narrowing of [{ set: { a: "-1" } }, { where: "a = -1" }]) {
    assertThrows(() => solve({ ...result, ...narrowing }), InputError, "may fail");
  }
  assertEquals(solve({ ...result, set: { a: "2" } }).status, "minimal");
});

Deno.test("a stored result is taken where its constants and its coordinates hold", () => {
  const cases = [
    ["y' = exp(a)*y/x", { set: { a: "1" } }],
    ["y' = exp(a)*y/x", { where: "a = 1" }],
    ["y' = exp(a)*y/x", { set: { k: "2" } }],
    ["y' = exp(a)*y/x + b", { where: "a = b" }],
    ["y' = a*x^m + y^2", { set: { m: "log(2)" } }],
    ["y' = sqrt(exp(a) + 1)*exp(a*x) + y^2", {}],
    ["y' = sqrt(log(a))*a^x + y^2", {}],
    ["y' = 2^x*(y^2 + a*y + log(2))", { where: "4*k = a^2" }],
    ["y' = a^x*(y^2 + b*y + log(a))", { where: "4*k = b^2" }],
    ["y' = log(a*x)*(y^2 + log(a)*y + 1)", { where: "k = 2" }],
  ];
  for (const [equation, narrowing] of cases) {
    assertEquals(solve({ ...stored(equation), ...narrowing }).status, "minimal", equation);
  }
});

Deno.test("a result that records the values it was computed with is taken", () => {
  for (const set of [{ a: "log(2)" }, { a: "sqrt(3)" }]) {
    const result = stored({ equation: "y' = exp(sqrt(a)*x) + y^2", set });
    assertEquals(reduce({ ...result, set }).status, "minimal");
  }
});

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { reduce, selectCas, solve } from "../../../mod.ts";
import { casesOf } from "../../support/problems.ts";
import { giacTest } from "./installed.ts";

const cases = casesOf("reduce");

const verdict = ({ status, integral, degree }) => [status, integral?.class, integral?.k, degree];

giacTest("every case has the same verdict on Giac, with each operation cross-checked", async (t) => {
  const cas = await selectCas({ backend: "giac", crossCheck: true });
  for (const problem of cases) {
    await t.step(problem.id, () => {
      const result = reduce(problem, { cas });
      assertEquals(result.status, "minimal");
      assertEquals(verdict(result), verdict(reduce(problem)));
    });
  }
});

giacTest("so has every case with parameters or algebraic constants", async (t) => {
  const cas = await selectCas({ backend: "giac", crossCheck: true });
  for (const problem of [...casesOf("families"), ...casesOf("constants")]) {
    const run = problem.integral === undefined ? solve : reduce;
    await t.step(problem.id, () => assertEquals(verdict(run(problem, { cas })), verdict(run(problem))));
  }
});

async function command(problems, ...flags) {
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", import.meta.resolve("../../../cli.ts"), "reduce", "--json", "-", ...flags],
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob(problems.map((problem) => `${JSON.stringify(problem)}\n`)).stream().pipeTo(child.stdin);
  const { code, stdout } = await child.output();
  return {
    code,
    results: new TextDecoder().decode(stdout).trim().split("\n").map((line) => JSON.parse(line)),
  };
}

giacTest("the command takes --backend, --use and --cross-check", async () => {
  const some = cases.filter((_, i) => i % 28 === 0);
  for (const flags of [["--backend", "giac"], ["--use", "factor=giac"], ["--cross-check"]]) {
    const { code, results } = await command(some, ...flags);
    assertEquals(code, 0);
    assertEquals(results.map(verdict), some.map((problem) => verdict(reduce(problem))));
  }
});

giacTest("the command's --timeout holds with Giac, and the run goes on", async () => {
  const endless = { A: "x^2", B: "1500*1501+x^2-x^2*y^2", integral: { class: "riccati", F: "0" } };
  const { code, results } = await command([endless, cases[0]], "--backend", "giac", "--timeout", "3");
  assertEquals([code, ...results.map(({ status }) => status)], [1, "undecided", "minimal"]);
  assertStringIncludes(results[0].message, "time");
  assert(results[0].integral !== undefined);
});

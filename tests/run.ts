/**
 * `deno task test`: the TypeScript tests, then a build of Giac if there is none, then the tests that need it.
 * With `--quick`, only the first. Other arguments, such as `--filter`, go to `deno test`.
 * @module
 */
import { delimiter, dirname } from "node:path";
import { ensureGiac } from "../backends/giac/build/main.ts";

/** Runs `deno test` with this Deno, which under npx is on no PATH, and ends the run if it fails. */
async function test(...paths: string[]): Promise<void> {
  const { code } = await new Deno.Command(Deno.execPath(), {
    args: ["test", "-A", "--no-check", ...paths, ...Deno.args.filter((arg) => arg !== "--quick")],
    cwd: new URL("..", import.meta.url),
    env: { PATH: [dirname(Deno.execPath()), Deno.env.get("PATH") ?? ""].join(delimiter) },
  }).spawn().status;
  if (code !== 0) Deno.exit(code);
}

await test("--ignore=tests/backends/giac", "tests");
if (!Deno.args.includes("--quick")) {
  const giac = await ensureGiac();
  if ("reason" in giac && Deno.env.get("CI") === "true") {
    console.error(`FAILED: under CI=true the tests of Giac may not be skipped. ${giac.reason}`);
    Deno.exit(1);
  }
  await test("tests/backends/giac");
  if ("reason" in giac) console.error(`SKIPPED: the tests that need Giac. ${giac.reason}`);
}

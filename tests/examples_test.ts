/**
 * Runs the examples of README.md, docs/, --help and the JSDoc. A page's shell blocks share one empty folder. In a
 * `console` block the lines under each `$ command` must appear in its output, up to a final "…". A block that needs
 * Giac, a network, an installation or another machine is left to the tests of those.
 */
import { assert, assertEquals } from "@std/assert";
import { globSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { HELP } from "../src/cli/help.ts";
import { CLI, inFolder, ROOT, run, toLines } from "./support/command.ts";

const ELSEWHERE =
  /giac|cross-?check|https?:|deno (?:task|test|install|pack|jupyter)|Deno\.(?:jupyter|test)|npx|npm|node_modules|git clone|--sshlogin/i;
const hasParallel = await run("parallel", ["--version"]).then(({ out }) => out.includes("GNU"), () => false);

/** The fenced blocks of Markdown, or of the JSDoc in a source. */
function blocks(path, languages) {
  const text = Deno.readTextFileSync(ROOT + path);
  const plain = path.endsWith(".ts") ? text.replace(/^ *\* ?/gm, "") : text;
  return [...plain.matchAll(/^```(\w+)\n([^]*?)^```/gm)]
    .filter(([, language]) => languages.includes(language)).map(([, language, code]) => ({
      path,
      language,
      code,
    }));
}

/** The commands of a shell block, each with the output that is shown for it. */
function commands({ language, code }) {
  const joined = code.replaceAll("\\\n", "");
  const all = language === "console"
    ? joined.split(/^\$ /m).slice(1).map((part) => part.split("\n")).map(([line, ...shown]) => ({
      line,
      shown,
    }))
    : joined.split("\n").map((line) => ({ line, shown: [] }));
  const runs = all.filter(({ line }) => /^[^#\s]/.test(line) && !ELSEWHERE.test(line) && !/^cd /.test(line));
  const usable = runs.some(({ line }) => /cli\.ts|^firstint /.test(line)) &&
    (hasParallel || !code.includes("parallel "));
  return usable ? runs : [];
}

function runShell(steps) {
  return inFolder(async (cwd) => {
    Deno.symlinkSync(CLI, `${cwd}/cli.ts`);
    const problem = { id: "p1", A: "x", B: "2*y", integral: { class: "liouvillian", F: "0" } };
    Deno.writeTextFileSync(`${cwd}/problems.jsonl`, toLines([problem, { ...problem, id: "p2" }]));
    Deno.mkdirSync(`${cwd}/docs`);
    const env = { PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}` };
    for (const { line, shown } of steps) {
      const script = line.replace(/^firstint /, "deno run -RW cli.ts ").replaceAll("cli.ts", `'${CLI}'`);
      const { code, out, err } = await run("sh", ["-c", script], { cwd, env });
      const refused = shown.some((text) => text.startsWith("firstint: "));
      assert(code === 0 || code === 1 || (code === 2 && refused), `${line}\n${out}${err}`);
      const printed = (out + err).split("\n").map((text) => text.trim());
      for (const text of shown.map((text) => text.trim()).filter((text) => text !== "")) {
        const found = text.endsWith("…")
          ? printed.some((p) => p.startsWith(text.slice(0, -1).trim()))
          : printed.includes(text);
        assert(found, `${line}\ndoes not print\n${text}\nbut\n${out}${err}`);
      }
    }
  });
}

const PAGES = globSync(["README.md", "docs/*.md"], { cwd: ROOT }).sort();

for (const page of PAGES) {
  const steps = blocks(page, ["sh", "bash", "shell", "console"]).flatMap(commands);
  if (steps.length > 0) {
    Deno.test(`the commands of ${page} run`, { ignore: Deno.build.os === "windows" }, () => runShell(steps));
  }
}

Deno.test("the commands of --help run", { ignore: Deno.build.os === "windows" }, () => {
  const examples = HELP.match(/^Examples:\n([^]*?)\n\n/m)[1].replace(/^ +/gm, "");
  return runShell(commands({ language: "sh", code: examples }));
});

/** A block as a module. One without imports sees the exports of its file, or of mod.ts, as in `deno test --doc`. */
async function asModule({ path, code }) {
  const [file, library] = [pathToFileURL(ROOT + path), pathToFileURL(`${ROOT}mod.ts`)];
  if (!/^import /m.test(code)) {
    const owner = path.endsWith(".ts") ? file : library;
    return `import { ${Object.keys(await import(owner.href))} } from "${owner}";\n${code}`;
  }
  return code.replace(
    /from "(\.[^"]*|@firstint\/firstint)"/g,
    (_, name) =>
      `from "${
        name.startsWith("@") || (name === "./mod.ts" && path.endsWith(".md")) ? library : new URL(name, file)
      }"`,
  );
}

Deno.test("the TypeScript examples run, and their assertions hold", () =>
  inFolder(async (cwd) => {
    const sources = globSync(["mod.ts", "src/**/*.ts", "backends/**/*.ts"], { cwd: ROOT });
    const examples = [...PAGES, ...sources].flatMap((path) => blocks(path, ["ts"])).filter(({ code }) =>
      !ELSEWHERE.test(code)
    );
    const names = examples.map(({ path }, i) => `${i}_${path.replace(/\W/g, "_")}.ts`);
    for (const [i, example] of examples.entries()) {
      Deno.writeTextFileSync(`${cwd}/${names[i]}`, await asModule(example));
    }
    const strict = `console.assert = (holds) => { if (!holds) throw new Error("an assertion fails"); };`;
    Deno.writeTextFileSync(
      `${cwd}/all.ts`,
      [strict, ...names.map((name) => `await import("./${name}");`)].join("\n"),
    );
    const { code, err } = await run(
      Deno.execPath(),
      ["run", "-RW", "--config", `${ROOT}deno.json`, "all.ts"],
      { cwd },
    );
    assertEquals(code, 0, err);
    assert(examples.length > 0);
  }));

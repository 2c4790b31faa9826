import {
  assert,
  assertEquals,
  assertMatch,
  assertNotEquals,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { pathToFileURL } from "node:url";
import { BuildError, readRecipe, recipeKey, runRecipe } from "../../../backends/giac/build/recipe.ts";
import { obstacle } from "../../../backends/giac/build/tools.ts";
import { GiacNotFoundError, locateGiac, RECIPE_KEY } from "../../../backends/giac/locate.ts";

const LOCATE = new URL("../../../backends/giac/locate.ts", import.meta.url);
const MAIN = new URL("../../../backends/giac/build/main.ts", import.meta.url);

/** A test that gets an empty folder, with a space in its name. */
function testInFolder(name, body) {
  Deno.test({ name, ignore: Deno.build.os === "windows" }, async () => {
    const folder = await Deno.makeTempDir({ prefix: "giac test " });
    try {
      await body(folder);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}

function plantBuild(folder, files = ["giac.mjs", "giac.wasm"]) {
  Deno.mkdirSync(folder, { recursive: true });
  for (const file of files) Deno.writeTextFileSync(`${folder}/${file}`, "");
  return pathToFileURL(`${folder}/`).href;
}

const namesIn = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

/** Runs Deno where only the given variables say where Giac is. */
async function runDeno(args, variables) {
  const env = { FIRSTINT_GIAC: "", FIRSTINT_CACHE: "", XDG_CACHE_HOME: "", NO_COLOR: "1", ...variables };
  const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "--no-config", ...args],
    env,
  }).output();
  const text = (bytes) => new TextDecoder().decode(bytes).trimEnd();
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

/** What `locateGiac` finds or throws in another process. */
async function locateWith(variables, { flags = ["-A"], place = "", module = LOCATE } = {}) {
  const script = `import { locateGiac } from "${module}";
    try { console.log(locateGiac(${
    JSON.stringify(place)
  }).folder.href); } catch (e) { console.log(String(e)); }`;
  const { stdout, stderr } = await runDeno(
    [...flags, `data:text/javascript,${encodeURIComponent(script)}`],
    variables,
  );
  assertEquals(stderr, "");
  return stdout;
}

Deno.test("RECIPE_KEY is the hash of the recipe, and each of its files counts", async () => {
  const recipe = await readRecipe();
  const key = await recipeKey(recipe);
  assertEquals(RECIPE_KEY, key, `the recipe has changed: set RECIPE_KEY in locate.ts to "${key}"`);
  for (const name in recipe) assertNotEquals(await recipeKey({ ...recipe, [name]: `${recipe[name]} ` }), key);
  for (const [, name] of recipe["recipe.sh"].matchAll(/\$HERE\/([\w.]+)/g)) assert(name in recipe, name);
});

testInFolder("Giac is taken from the option, then FIRSTINT_GIAC, then the cache", async (root) => {
  const variables = {};
  for (
    const [variable, below] of [
      ["HOME", `/.cache/firstint/giac/${RECIPE_KEY}`],
      ["XDG_CACHE_HOME", `/firstint/giac/${RECIPE_KEY}`],
      ["FIRSTINT_CACHE", `/giac/${RECIPE_KEY}`],
      ["FIRSTINT_GIAC", ""],
    ]
  ) {
    variables[variable] = `${root}/${variable}`;
    const expected = plantBuild(variables[variable] + below);
    assertEquals(await locateWith(variables), expected);
  }
  const option = plantBuild(`${root}/option #1`);
  assertEquals(await locateWith(variables, { place: `${root}/option #1` }), option);
  assertEquals(locateGiac(new URL(option)).wasm.href, `${option}giac.wasm`);
});

Deno.test("a URL names a folder, with or without its final slash", () => {
  for (const place of ["https://example.org/giac", "https://example.org/giac/"]) {
    assertEquals(locateGiac(place).module.href, "https://example.org/giac/giac.mjs");
  }
  assertThrows(() => locateGiac("https://"), GiacNotFoundError, "no usable path or URL");
});

testInFolder("without a whole build, one line says how to get one", async (root) => {
  plantBuild(`${root}/giac/${RECIPE_KEY}`, ["giac.mjs"]);
  plantBuild(`${root}/giac/another-recipe`);
  assertMatch(await locateWith({ FIRSTINT_CACHE: root }), /^GiacNotFoundError: No build .*deno task giac.*$/);
});

testInFolder("a missing permission is named, and never asked for", async (root) => {
  const build = plantBuild(root);
  const variables = { FIRSTINT_GIAC: root };
  assertMatch(
    await locateWith(variables, { flags: [] }),
    /^GiacNotFoundError: .*--allow-env=FIRSTINT_GIAC.*$/,
  );
  assertMatch(
    await locateWith(variables, { flags: ["--allow-env"] }),
    /^GiacNotFoundError: .*--allow-read=.*$/,
  );
  assertEquals(await locateWith({}, { flags: [`--allow-read=${root}`], place: root }), build);
});

testInFolder("the cache is found by a module that was imported from a server", async (root) => {
  const build = plantBuild(`${root}/giac/${RECIPE_KEY}`);
  const source = Deno.readTextFileSync(LOCATE);
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    () => new Response(source, { headers: { "content-type": "application/typescript" } }),
  );
  const module = `http://127.0.0.1:${server.addr.port}/locate.ts`;
  assertEquals(await locateWith({ FIRSTINT_CACHE: root, DENO_DIR: `${root}/deno` }, { module }), build);
});

testInFolder("the task prints an existing build, and builds none in place of a named one", async (root) => {
  const folder = `${root}/giac/${RECIPE_KEY}/`;
  plantBuild(folder);
  assertEquals(await runDeno(["-A", MAIN.href], { FIRSTINT_CACHE: root }), {
    code: 0,
    stdout: folder,
    stderr: "",
  });
  const { code, stderr } = await runDeno(["-A", MAIN.href], { FIRSTINT_CACHE: root, FIRSTINT_GIAC: root });
  assertEquals(code, 1);
  assertMatch(stderr, /^No build of Giac in .*$/);
});

const WRITE_BUILD = 'cd "$1"; mkdir dist; touch dist/giac.mjs dist/giac.wasm; echo ran >&2';

testInFolder(
  "an unfinished build never enters the cache, and the next one clears its remains",
  async (root) => {
    for (
      const script of [
        `${WRITE_BUILD}; exit 1`,
        `${WRITE_BUILD}; kill -9 $$`,
        `${WRITE_BUILD}; rm dist/*.wasm`,
      ]
    ) {
      await assertRejects(
        () => runRecipe({ "recipe.sh": script }, `${root}/key`, () => {}),
        BuildError,
        "logs",
      );
      assertThrows(() => locateGiac(`${root}/key`), GiacNotFoundError);
    }
    plantBuild(`${root}/key`, ["giac.mjs"]);
    await runRecipe({ "recipe.sh": WRITE_BUILD }, `${root}/key`, () => {});
    assertEquals(namesIn(root), ["key", "lock"]);
    assertEquals(namesIn(`${root}/key`), ["giac.mjs", "giac.wasm"]);
  },
);

testInFolder("two builders at once run the recipe once", async (root) => {
  const lines = [];
  const build = () => runRecipe({ "recipe.sh": WRITE_BUILD }, `${root}/key`, (line) => lines.push(line));
  await Promise.all([build(), build()]);
  assertEquals(lines.filter((line) => line === "ran"), ["ran"]);
});

Deno.test("a machine that cannot build is told why", () => {
  const ready = { system: "debian 12", missingCommands: [], missingPackages: [], privilege: "none" };
  assertEquals(obstacle(ready), undefined);
  assertEquals(obstacle({ ...ready, missingPackages: ["patch"], privilege: "sudo" }), undefined);
  assertMatch(
    obstacle({ ...ready, missingPackages: ["patch"] }),
    /^.*root or sudo.*apt-get install .*patch.*$/,
  );
  assertMatch(obstacle({ ...ready, system: "darwin" }), /^.*Debian 12.*darwin.*FIRSTINT_GIAC.*$/);
  assertStringIncludes(obstacle({ ...ready, missingCommands: ["bash"] }), "no bash");
});

/** Runs programs as a user would, each in a folder of its own. */
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const CLI = `${ROOT}cli.ts`;

export function start(program, args, options = {}) {
  const env = { NO_COLOR: "1", ...options.env };
  return new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    cwd: options.cwd,
    env,
  }).spawn();
}

/** The exit code and the text that a process leaves. */
export async function finish(child) {
  const { code, stdout, stderr } = await child.output();
  return { code, out: new TextDecoder().decode(stdout), err: new TextDecoder().decode(stderr) };
}

export async function run(program, args, options = {}) {
  const child = start(program, args, options);
  const sent = new Blob([options.input ?? ""]).stream().pipeTo(child.stdin).catch(() => {});
  return (await Promise.all([finish(child), sent]))[0];
}

/** The command, with no permission but those in `flags`. */
export function firstint(args, options = {}) {
  return run(Deno.execPath(), ["run", ...options.flags ?? [], CLI, ...args], options);
}

export const toLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");
export const fromLines = (text) =>
  text.split("\n").filter((line) => line !== "").map((line) => JSON.parse(line));

export async function inFolder(work) {
  const folder = await Deno.makeTempDir({ prefix: "firstint-" });
  try {
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

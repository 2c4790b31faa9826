/** The command, from its arguments to its exit code. */
import { readArguments, type Settings } from "./arguments.ts";
import { failure } from "./failures.ts";
import { HELP, USAGE, VERSION } from "./help.ts";
import { tasks } from "./inputs.ts";
import { performer } from "./perform.ts";
import { Progress } from "./progress.ts";
import { labelOf, Report } from "./report.ts";
import { note, print } from "./streams.ts";
import { readSweep } from "./sweep.ts";

async function run(settings: Settings, operands: readonly string[]): Promise<number> {
  const sweep = readSweep(settings.set);
  const [report, progress] = [new Report(settings, sweep), new Progress()];
  // A backend that cannot be loaded is one error of the run, with or without Workers.
  const [perform, all] = [await performer(settings), tasks(settings, operands, sweep)];
  if (settings.jobs > 1) {
    const { missingPermission, runOnWorkers } = await import("./pool.ts");
    const flag = missingPermission();
    if (flag === undefined) {
      await runOnWorkers(settings, all, progress, (task, outcome, index) => report.add(task, outcome, index));
      return report.code;
    }
    note(`--jobs needs ${flag}, for the Workers to load the program; going on with one job`);
  }
  let index = 0;
  for await (const task of all) {
    progress.start(index, labelOf(task));
    const outcome = await perform(task, (message) => progress.update(index, message));
    progress.finish(index);
    report.add(task, outcome, index++);
  }
  return report.code;
}

/** Runs the command. It never throws: an error is a line on standard error, and the exit code 2. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    const invocation = await readArguments(args);
    if (invocation.kind === "run") return await run(invocation.settings, invocation.operands);
    if (invocation.kind === "usage") note(`a command is missing; --help has examples\n${USAGE}`);
    else print(invocation.kind === "help" ? HELP : `firstint ${VERSION}`);
    return invocation.kind === "usage" ? 2 : 0;
  } catch (error) {
    note(failure(error));
    return 2;
  }
}

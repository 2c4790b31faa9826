/**
 * `deno task bench [--only SECTION]... [FILE]...` runs firstint beside its peers, checks the answers, and prints the
 * ratios. Each FILE holds further cases, as JSON Lines with `id`, `A`, `B`, and perhaps `integral` and `expect`.
 */
import { parseArgs } from "../src/cli/std_cli.ts";
import { type Case, KNOWN, LADDER, readCases, textbookEquations } from "./cases.ts";
import { againstContribOde, againstKovacic, potentialOf } from "./maxima.ts";
import { type Comparison, fraction, MissingPeer, table } from "./measure.ts";
import { againstGiac } from "./operations.ts";
import { againstPari } from "./pari.ts";
import { batch, growth, startUp } from "./processes.ts";

type Measure = () => Promise<Comparison[]>;

function sections(files: readonly string[]): Record<string, Measure[]> {
  const sets: [string, readonly Case[]][] = [
    ["own cases", [...KNOWN, ...textbookEquations()]],
    ...files.map((file): [string, Case[]] => [file.split("/").at(-1)!, readCases(file)]),
  ];
  const each = (
    suits: (problem: Case) => unknown,
    measure: (name: string, cases: Case[]) => Promise<Comparison[]>,
  ): Measure[] =>
    sets.filter(([, cases]) => cases.some(suits)).map(([name, cases]) => () =>
      measure(name, cases.filter(suits))
    );
  return {
    pari: [againstPari],
    batch: each(({ integral }) => integral, batch),
    solve: each(({ integral }) => !integral, againstContribOde),
    kovacic: each(potentialOf, againstKovacic),
    giac: [() => againstGiac([...KNOWN, ...LADDER])],
    start: [startUp],
    ladder: [() => growth(LADDER)],
  };
}

async function main(): Promise<void> {
  const { _: files, only } = parseArgs(Deno.args, { string: ["only"], collect: ["only"] });
  const [all, chosen, comparisons] = [sections(files.map(String)), only as string[], [] as Comparison[]];
  for (const name of chosen.length > 0 ? chosen : Object.keys(all)) {
    if (!Object.hasOwn(all, name)) {
      throw new Error(`no section "${name}": there are ${Object.keys(all).join(", ")}`);
    }
    console.log(`## ${name}\n`);
    try {
      for (const measure of all[name]) comparisons.push(...await measure());
    } catch (error) {
      console.log(
        `${error instanceof MissingPeer ? "Skipped, not installed" : "FAILED"}: ${
          (error as Error).message
        }\n`,
      );
      if (!(error instanceof MissingPeer)) Deno.exitCode = 1;
    }
  }
  console.log("## summary\n");
  table(
    ["Work / peer", "firstint", "Peer", "Ratio", "Target"],
    comparisons.map((
      { work, ours, peer, ratio, target },
    ) => [work, ours, peer, fraction(ratio), `${fraction(target)}${ratio > target ? ", missed" : ""}`]),
  );
}

await main().catch((error) => {
  console.error(error.message);
  Deno.exitCode = 2;
});

/** Against the core of the textbook search for a rational first integral: one dense kernel in PARI/GP. */
import { search } from "../mod.ts";
import { check, known } from "./cases.ts";
import {
  type Comparison,
  cost,
  duration,
  firstint,
  isInstalled,
  MissingPeer,
  type Run,
  run,
  timed,
} from "./measure.ts";

/** `matker` of a random square matrix with (N + 1)(N + 2)/2 columns, modulo 2^31 − 1. Filling it is not timed. */
async function matker(degree: number): Promise<Run> {
  const script = `n = ${(degree + 1) * (degree + 2) / 2}; M = matrix(n, n, i, j, random(Mod(1, 2^31 - 1)));` +
    "start = getwalltime(); K = matker(M); print(getwalltime() - start)";
  const whole = await run(["gp", "-q", "-f", "-s", "3G"], script);
  return { ...whole, seconds: Number(whole.stdout) / 1000 };
}

async function linsNeto(id: string, peer: Run, target: number): Promise<Comparison> {
  const problem = known(id);
  const ours = await run(firstint("reduce", "--json", "-"), JSON.stringify(problem));
  check(problem, JSON.parse(ours.stdout));
  const work = `Lins Neto at degree ${problem.expect!.degree}, whole process / matker`;
  return { work, ours: cost(ours), peer: cost(peer), ratio: ours.seconds / peer.seconds, target };
}

export async function againstPari(): Promise<Comparison[]> {
  if (!isInstalled("gp")) throw new MissingPeer("PARI/GP (gp)");
  const smaller = await linsNeto("lins-neto-3:1", await matker(52), 1 / 2);
  const peer = await matker(76);
  const larger = await linsNeto("lins-neto-2:3", peer, 1 / 10);
  const { A, B } = known("irrational-slope-k3");
  const { value, seconds } = timed(() => search({ A, B }, { class: "rational", maxDegree: 76 }));
  if (value.status !== "not-found") {
    throw new Error("a rational first integral was found where there is none");
  }
  const work = "No rational first integral up to degree 76 / matker";
  return [smaller, larger, {
    work,
    ours: duration(seconds),
    peer: cost(peer),
    ratio: seconds / peer.seconds,
    target: 1 / 1000,
  }];
}

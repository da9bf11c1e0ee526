import { runSolver } from '../../../electron/service/solving/run-solver.ts';
import { casesOf, workerFile } from '../cases.ts';
import { solveWithCpSat } from './peer/cp-sat.ts';
import { fixed, mean, table, timed } from '../report.ts';

/** Beyond this many calls the peer's model does not fit its memory. */
const PEER_CALLS = 6000;

async function optimise({ scenario, objective }, seconds: number, { threads, seed }) {
  const settings = { objective, method: 'optimise', seconds, threads, seed } as const;
  return (await runSolver(scenario, settings, { workerFile }))!;
}

export async function benchDays(paths: string[], options) {
  const row = table(
    'Case',
    'Trains',
    'Value',
    'Bound',
    'Proven',
    'Seconds',
    'Delay ÷ first come',
    'Delay ÷ best known',
    'Delay ÷ long run',
  );
  const [toKnown, toLong, proofs]: number[][] = [[], [], []];
  for (const each of casesOf(paths, options)) {
    const [{ value, bound, status }, seconds] = await timed(() => optimise(each, options.time, options));
    const isProven = status === 'optimal';
    const long = options.long && (isProven ? value : (await optimise(each, options.long, options)).value);
    const ratio = (other: number) => (other === value ? 1 : each.delay(value) / each.delay(other));
    const ratios = [each.firstComeValue, each.bestKnown, long].map(ratio);
    row(
      each.name,
      each.problem.trainCount,
      value,
      bound,
      isProven ? 'yes' : 'no',
      fixed(seconds),
      ...ratios.map((r) => fixed(r, 3)),
    );
    toKnown.push(ratios[1]);
    toLong.push(ratios[2]);
    if (isProven) proofs.push(seconds);
  }
  console.log(
    `\nProven: ${proofs.length} of ${toKnown.length}, the slowest in ${fixed(Math.max(...proofs))} s.`,
  );
  if (options.known)
    console.log(`Worse than the best known: ${toKnown.filter((ratio) => ratio > 1).length}.`);
  if (options.long) console.log(`Mean delay against the long run: ${fixed(mean(toLong), 3)}.`);
}

/** CP-SAT gets the whole time and a first plan. Meetpass gets a tenth of the time, and like it one thread. */
export async function benchPeer(paths: string[], options) {
  const row = table(
    'Case',
    `CP-SAT, ${options.time} s`,
    'Its status',
    `Meetpass, ${options.time / 10} s`,
    'Delay ÷ CP-SAT',
  );
  for (const each of casesOf(paths, options)) {
    const { problem, objective, firstCome, delay } = each;
    if (problem.callCount > PEER_CALLS || problem.reported.includes(1)) {
      row(each.name, 'not run', '–', '–', '–');
      continue;
    }
    const peer = await solveWithCpSat(problem, objective, firstCome, options.time);
    const { value } = await optimise(each, options.time / 10, { ...options, threads: 1 });
    row(
      each.name,
      peer.value,
      peer.status,
      value,
      fixed(value === peer.value ? 1 : delay(value) / delay(peer.value), 3),
    );
  }
}

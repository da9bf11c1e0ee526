import { NONE } from './arcs.ts';
import type { Board } from './board.ts';
import { disagreement } from './follow-guide.ts';
import { UNSETTLED, type Clash } from './clash.ts';
import { apply, firstUnsettled, remediesFor, standingRemedies, type Remedy } from './remedies.ts';
import { outlook } from './outlook.ts';

/** How much the guess at the next conflicts counts. */
const OUTLOOK = 0.5;
/** Waiting further back moves more of the run, into conflicts that are not yet seen: its cost is raised by this share. */
const FAR_STAND = 0.4;

/** A remedy that has been tried, with the choice of where to stand that it calls for. */
interface Branch {
  remedy: Remedy;
  standing: Remedy | undefined;
  score: number;
}

/** What steers a dive. Branches are ranked by the graph's score. */
export interface Pilot {
  /** The most that the cost may be once this clash is settled. */
  costLimit(clash: Clash): number;
  /** Whether the board, as a remedy leaves it, is acceptable. */
  allows(): boolean;
  /** Added to a branch's score, so that dives differ. */
  noise(): number;
  /** A branch that scores this much worse than the best is not kept for backtracking. */
  margin: number;
  backtracks: number;
}

/** The nearest place and the last stop. A stop in between looks cheap only because its conflicts are unseen. */
function likelyStandings(board: Board, call: number): Remedy[] {
  const standings = standingRemedies(board, call);
  if (standings.length > 2) standings.splice(1, standings.length - 2);
  return standings;
}

/** The smallest push first: its score then cuts the trial of the others short. */
function likelyRemedies(board: Board, clash: Clash): Remedy[] {
  if (clash.kind === UNSETTLED) return likelyStandings(board, clash.calls[0]);
  const remedies = remediesFor(board, clash);
  if (remedies.length === 1) return remedies;
  const { time, weight, driftPrice } = board.graph;
  const { trainOf, firstCall } = board.problem;
  const push = (remedy: Remedy): number => {
    const train = trainOf[remedy.second];
    return (
      disagreement(board, time, remedy) *
      (weight[train] + driftPrice * 2 * (firstCall[train + 1] - remedy.second))
    );
  };
  if (remedies.length > 2) return remedies.sort((a, b) => push(a) - push(b));
  return push(remedies[0]) > push(remedies[1]) ? remedies.reverse() : remedies;
}

/** The feasible ways out of a clash, the best last. */
function branchesOf(board: Board, clash: Clash, pilot: Pilot): Branch[] {
  const { graph } = board;
  const branches: Branch[] = [];
  const before = graph.score;
  const add = (remedy: Remedy, standing: Remedy | undefined): void => {
    if (!pilot.allows()) return;
    let ahead = 0;
    for (const call of clash.calls) ahead += OUTLOOK * outlook(board, call);
    const stand = standing ?? remedy;
    const risk =
      stand.kind === UNSETTLED && stand.first < stand.second ? FAR_STAND * (graph.score - before) : 0;
    const score = graph.score + pilot.noise() + risk + ahead;
    // The other branches will have much the same outlook, so part of it need not be waited for.
    graph.scoreLimit = Math.min(graph.scoreLimit, score + pilot.margin - ahead / 2);
    let at = branches.length;
    for (; at > 0 && branches[at - 1].score <= score; at--) branches[at] = branches[at - 1];
    branches[at] = { remedy, standing, score };
  };
  graph.costLimit = pilot.costLimit(clash);
  for (const remedy of likelyRemedies(board, clash)) {
    const arcMark = graph.arcs.journal.length;
    board.mark();
    if (apply(board, remedy)) {
      const open = firstUnsettled(board, arcMark);
      if (open === NONE) add(remedy, undefined);
      else {
        for (const standing of likelyStandings(board, open)) {
          board.mark();
          if (apply(board, standing)) add(remedy, standing);
          board.undo();
        }
      }
    }
    board.undo();
  }
  graph.costLimit = graph.scoreLimit = Infinity;
  return branches;
}

/**
 * Settles the earliest conflict in its best way, again and again, until the plan is valid. Whether it gets
 * there or gives up, it leaves marks on the board that the caller must commit or undo.
 */
export function dive(board: Board, pilot: Pilot): boolean {
  const untried: Branch[][] = [];
  let { backtracks } = pilot;
  for (let clash = board.firstClash(); clash; clash = board.firstClash()) {
    let branches = branchesOf(board, clash, pilot);
    if (branches.length === 0 && backtracks-- === 0) return false;
    let branch = branches.pop();
    for (; !branch; branch = branches.pop()) {
      const outer = untried.pop();
      if (!outer) return false;
      board.undo();
      branches = outer;
    }
    untried.push(branches);
    board.mark();
    apply(board, branch.remedy);
    if (branch.standing) apply(board, branch.standing);
  }
  return true;
}

import { NONE } from './arcs.ts';
import type { Board } from './board.ts';
import { UNSETTLED, type Clash } from './occupancy.ts';
import { apply, firstUnsettled, remediesFor, standingRemedies, type Remedy } from './remedies.ts';

/** A remedy that has been tried, with the choice of where to stand that it calls for. */
export interface Branch {
  remedy: Remedy;
  standing: Remedy | undefined;
  score: number;
}

export interface Strategy {
  /** Judges the board as a remedy leaves it. Lower goes first; `Infinity` rules it out. */
  score(remedy: Remedy): number;
  /** Whether to try every place at which a train could stand, as a proof must, or only the likely ones. */
  exhaustive: boolean;
}

/** The two nearest places, and the last stop. */
function likely(standings: Remedy[], strategy: Strategy): Remedy[] {
  if (!strategy.exhaustive && standings.length > 3) standings.splice(2, standings.length - 3);
  return standings;
}

/** The feasible ways out of a clash, the best last. */
export function branchesOf(board: Board, clash: Clash, strategy: Strategy): Branch[] {
  const branches: Branch[] = [];
  const add = (remedy: Remedy, standing: Remedy | undefined): void => {
    const score = strategy.score(remedy);
    if (score === Infinity) return;
    let at = branches.length;
    for (; at > 0 && branches[at - 1].score <= score; at--) branches[at] = branches[at - 1];
    branches[at] = { remedy, standing, score };
  };
  const remedies = remediesFor(board, clash);
  for (const remedy of clash.kind === UNSETTLED ? likely(remedies, strategy) : remedies) {
    const arcMark = board.graph.arcs.journal.length;
    board.mark();
    if (apply(board, remedy)) {
      const open = firstUnsettled(board, arcMark);
      if (open === NONE) add(remedy, undefined);
      else {
        for (const standing of likely(standingRemedies(board, open), strategy)) {
          board.mark();
          if (apply(board, standing)) add(remedy, standing);
          board.undo();
        }
      }
    }
    board.undo();
  }
  return branches;
}

export function take(board: Board, { remedy, standing }: Branch): boolean {
  return apply(board, remedy) && (!standing || apply(board, standing));
}

/**
 * Depth first to a valid plan within the graph's cost limit. On success the board stands at that plan, under
 * marks that the caller commits or undoes. It gives up after `backtracks` dead ends.
 */
export function dive(board: Board, strategy: Strategy, backtracks: number): boolean {
  const untried: Branch[][] = [];
  for (let clash = board.firstClash(); clash; clash = board.firstClash()) {
    let branches = branchesOf(board, clash, strategy);
    if (branches.length === 0 && backtracks-- === 0) {
      board.undo(untried.length);
      return false;
    }
    let branch = branches.pop();
    for (; !branch; branch = branches.pop()) {
      const outer = untried.pop();
      if (!outer) return false;
      board.undo();
      branches = outer;
    }
    untried.push(branches);
    board.mark();
    take(board, branch);
  }
  return true;
}

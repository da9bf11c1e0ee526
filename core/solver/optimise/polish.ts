import { isTardiness, isWeighted, type Objective } from '../../railway/objectives.ts';
import type { Effort } from '../effort.ts';
import { tolerance } from '../incumbent.ts';
import { Bookings } from '../insertion/bookings.ts';
import { findEarliestPath } from '../insertion/earliest-path.ts';
import { inOrderOfDeparture } from '../insertion/insert-trains.ts';
import { boardAt, compress } from '../orders/follow-guide.ts';
import { arrival, callOf, finalArrivals, lastCall, valueOf, type Problem, type Times } from '../problem.ts';
import { Reviser } from './reviser.ts';
import { TieBreak } from './tie-break.ts';

/** What the objective does not notice, a dispatcher does. Nothing here makes the value worse. */

/** Revising ends after this many fruitless moves for each train. */
const FRUITLESS_PER_TRAIN = 25;
const MOST_ROUNDS = 8;
/** Drift counts for much here: it stands in for the tie-break while a move is being made. */
const PATIENCE = 0.05;

function revise(
  problem: Problem,
  objective: Objective,
  plan: Times,
  effort: Effort,
  isOver: () => boolean,
): Times {
  const board = boardAt(problem, plan);
  const { graph } = board;
  board.aimAt(objective, Math.max(...finalArrivals(problem, graph.time)));
  const tieBreak = new TieBreak(problem);
  const ties = problem.day.trains.map(({ index }) => tieBreak.ofTrain(graph.time, index));
  const reviser = new Reviser(board, effort.random);
  reviser.patience = PATIENCE;
  for (let fruitless = 0; fruitless < FRUITLESS_PER_TRAIN * problem.trainCount && !isOver(); fruitless++) {
    const { cost } = graph;
    effort.steps++;
    reviser.costCeiling = cost + tolerance(cost);
    if (!reviser.attempt(reviser.unit)) continue;
    const moved = new Map<number, number>();
    for (let i = 0; i < graph.journal.length; i += 4) {
      const train = problem.trainOf[callOf(graph.journal.entries[i])];
      if (!moved.has(train)) moved.set(train, tieBreak.ofTrain(graph.time, train));
    }
    const gain = [...moved].reduce((sum, [train, tie]) => sum + ties[train] - tie, 0);
    if (gain <= 0 && graph.cost >= cost - tolerance(cost)) {
      board.undoAll();
      continue;
    }
    for (const [train, tie] of moved) ties[train] = tie;
    board.commit();
    fruitless = 0;
  }
  return board.times();
}

/** Gives each train its earliest free path among the others, where that is better. True if any was. */
function straighten(problem: Problem, objective: Objective, times: Times, isOver: () => boolean): boolean {
  const bookings = new Bookings(problem, times);
  const tieBreak = new TieBreak(problem);
  const order = inOrderOfDeparture(problem);
  for (const train of order) bookings.add(train);
  let improved = false;
  for (const train of order.filter((each) => !problem.pinned.has(each))) {
    if (isOver()) break;
    const { due, weight } = problem.day.trains[train];
    const [first, end] = [arrival(problem.firstCall[train]), arrival(lastCall(problem, train))];
    const [former, formerEnd, formerTie] = [
      times.slice(first, end + 2),
      times[end],
      tieBreak.ofTrain(times, train),
    ];
    const counts = objective !== 'makespan' && (weight > 0 || !isWeighted(objective));
    bookings.remove(train);
    const isBetter =
      findEarliestPath(bookings, train) &&
      (tieBreak.ofTrain(times, train) < formerTie ||
        (counts && times[end] < formerEnd && (formerEnd > due || !isTardiness(objective))));
    if (isBetter) improved = true;
    else times.set(former, first);
    bookings.add(train);
  }
  return improved;
}

/** Revises the best plan `until` that share of the budget, and then takes out every needless wait and stop. */
export function polish(problem: Problem, objective: Objective, effort: Effort, until: number): void {
  const { incumbent } = effort;
  const tieBreak = new TieBreak(problem);
  const offer = (times: Times): void =>
    incumbent.offer(times, valueOf(problem, objective, times), tieBreak.of(times));
  const isTimeToStop = (): boolean => incumbent.stopped || effort.spent() >= until;
  let times = revise(problem, objective, incumbent.best().times, effort, isTimeToStop);
  offer(times);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    if (!straighten(problem, objective, times, () => effort.isOverdue())) return;
    times = compress(problem, times);
    offer(times);
  }
}

import type { Train } from '../../railway/day.ts';
import { isWeighted, type Objective } from '../../railway/objectives.ts';
import { HEURISTICS } from '../../railway/plan.ts';
import type { Effort } from '../effort.ts';
import { planByInsertion } from '../first-plan.ts';
import type { Bookings } from '../insertion/bookings.ts';
import { inOrderOfDeparture } from '../insertion/insert-trains.ts';
import { valueOf, type Problem, type Times } from '../problem.ts';
import { planAsJobShop } from '../repair.ts';

/** A share of the budget. */
const FOR_STARTS = 0.08;
/** Up to here all the starts together take a few hundredths of a second, so they are made whatever the budget. */
const FEW_CALLS = 1000;

/** By departure; by weight; and by departure with a head start for heavy and quick trains. */
function insertionOrders(problem: Problem, objective: Objective): number[][] {
  const weight = (train: Train): number => (isWeighted(objective) ? Math.max(train.weight, 1e-3) : 1);
  const journey = ({ calls }: Train): number => calls.reduce((sum, { run, dwell }) => sum + run + dwell, 0);
  const ranks: ((train: Train) => number)[] = [
    () => 0,
    (train) => -weight(train),
    (train) => train.calls[0].earliest + journey(train) / weight(train),
    (train) => train.calls[0].earliest + (4 * journey(train)) / weight(train),
  ];
  const trains = inOrderOfDeparture(problem).map((train) => problem.day.trains[train]);
  return ranks.map((rank) => {
    const values = problem.day.trains.map(rank);
    return trains.map(({ index }) => index).sort((a, b) => values[a] - values[b]);
  });
}

/** Offers plans that are quickly made. The first is first come, first served, and is made in any case. */
export function offerStarts(pinned: Bookings, objective: Objective, effort: Effort): void {
  const { problem } = pinned;
  const offer = (times: Times): void => effort.incumbent.offer(times, valueOf(problem, objective, times));
  const mayGoOn = (): boolean => !effort.isOver(problem.callCount <= FEW_CALLS ? Infinity : FOR_STARTS);
  for (const [i, order] of insertionOrders(problem, objective).entries()) {
    if (i === 0 || mayGoOn()) offer(planByInsertion(pinned, order));
  }
  // On a large day they are slow to repair, and far worse than insertion.
  if (problem.callCount > 2 * FEW_CALLS) return;
  for (const heuristic of HEURISTICS) if (mayGoOn()) offer(planAsJobShop(pinned, heuristic, objective));
}

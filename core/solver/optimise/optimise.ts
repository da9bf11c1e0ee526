import type { Objective } from '../../railway/objectives.ts';
import type { Effort } from '../effort.ts';
import type { Bookings } from '../insertion/bookings.ts';
import { boardAt } from '../orders/follow-guide.ts';
import { prove } from '../proof/prove.ts';
import { Annealer, GENTLE, THOROUGH } from './annealer.ts';
import { grow, isWorthGrowing } from './grow.ts';
import { finishShare, polish } from './polish.ts';
import { offerStarts } from './starts.ts';

/** A short first cooling gives the proof a plan to beat, and an early Stop a good one. Shares of the budget. */
const FIRST_COOLING = 0.05;
const FIRST_STEPS_PER_TRAIN = 60;
const GROWING = 0.8;
const PROOF = {
  alone: { forGroups: 0.015, forWhole: 0.25 },
  amongOthers: { forGroups: 0.03, forWhole: 0.6 },
};
/** Makespan leaves most trains unjudged, so there is more to polish. */
const POLISH = { makespan: 0.12, sum: 0.025 };

/** One thread's part in the anytime search: starts, annealing, proof on the last thread, and polish. */
export function optimise(pinned: Bookings, objective: Objective, effort: Effort): void {
  const { problem } = pinned;
  const { incumbent, seat } = effort;
  offerStarts(pinned, objective, effort);
  if (problem.trainCount === 0) return;
  const finishFrom = 1 - finishShare(problem, effort);
  const polishFrom = finishFrom - POLISH[objective === 'makespan' ? 'makespan' : 'sum'];
  const grows = isWorthGrowing(problem) && !effort.isOver(polishFrom);
  if (grows) grow(pinned, objective, effort, GROWING * polishFrom);
  if (!effort.isOver(polishFrom)) {
    const schedule = grows ? GENTLE : THOROUGH;
    const annealer = new Annealer(boardAt(problem, incumbent.best().times), { objective }, effort);
    const began = effort.spent();
    const firstEnds = Math.min(began + FIRST_COOLING, polishFrom);
    annealer.cool(schedule, began, firstEnds, FIRST_STEPS_PER_TRAIN * problem.trainCount);
    const reheated = effort.spent();
    if (seat.thread === seat.threads - 1)
      prove(problem, objective, effort, seat.threads > 1 ? PROOF.amongOthers : PROOF.alone);
    annealer.cool(schedule, seat.threads > 1 ? reheated : effort.spent(), polishFrom);
  }
  if (!effort.isOverdue()) polish(problem, { objective }, effort, finishFrom);
}

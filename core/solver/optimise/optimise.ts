import type { Objective } from '../../railway/objectives.ts';
import type { Effort } from '../effort.ts';
import type { Bookings } from '../insertion/bookings.ts';
import { boardAt } from '../orders/follow-guide.ts';
import { prove } from '../proof/prove.ts';
import { Annealer } from './annealer.ts';
import { polish } from './polish.ts';
import { offerStarts } from './starts.ts';
import { TUNE } from './tune.ts';

/** A short first cooling gives the proof a plan to beat, and an early Stop a good one. Shares of the budget. */
const FIRST_COOLING = 0.05;
const FIRST_STEPS_PER_TRAIN = 60;
const PROOF = {
  alone: { forGroups: 0.015, forWhole: 0.25 },
  amongOthers: { forGroups: 0.03, forWhole: 0.6 },
};
/** Makespan leaves most trains unjudged, so there is more to polish. */
const POLISH = { makespan: 0.12, sum: 0.025 };
/** Straightening and compressing take about this long for each call, in seconds. */
const FINISH_PER_CALL = 3e-5;

/** One thread's part in the anytime search: starts, annealing, proof on the last thread, and polish. */
export function optimise(pinned: Bookings, objective: Objective, effort: Effort): void {
  const { problem } = pinned;
  const { incumbent, seat } = effort;
  offerStarts(pinned, objective, effort);
  if (problem.trainCount === 0) return;
  const finishFrom = 1 - Math.min(0.3, effort.shareOf(FINISH_PER_CALL * problem.callCount));
  const polishFrom = finishFrom - POLISH[objective === 'makespan' ? 'makespan' : 'sum'];
  if (!effort.isOver(polishFrom)) {
    const annealer = new Annealer(boardAt(problem, incumbent.best().times), objective, effort);
    const began = effort.spent();
    if (TUNE.warm) {
      annealer.cool(
        began,
        Math.min(began + FIRST_COOLING, polishFrom),
        FIRST_STEPS_PER_TRAIN * problem.trainCount,
      );
    }
    const reheated = effort.spent();
    if (TUNE.warm && seat.thread === seat.threads - 1)
      prove(problem, objective, effort, seat.threads > 1 ? PROOF.amongOthers : PROOF.alone);
    annealer.cool(seat.threads > 1 ? reheated : effort.spent(), polishFrom);
  }
  if (TUNE.warm && !effort.isOverdue()) polish(problem, objective, effort, finishFrom);
}

import { valueOfArrivals, type Objective } from '../../railway/objectives.ts';
import type { Effort } from '../effort.ts';
import { planByInsertion } from '../first-plan.ts';
import { inOrderOfDeparture } from '../insertion/insert-trains.ts';
import { finalArrivals, type Problem } from '../problem.ts';

export function optimise(problem: Problem, objective: Objective, effort: Effort): void {
  const { trains } = problem.day;
  const order = inOrderOfDeparture(problem);
  do {
    const times = planByInsertion(problem, order);
    effort.incumbent.offer(times, valueOfArrivals(objective, trains, finalArrivals(problem, times)));
    effort.random.shuffle(order).sort((a, b) => trains[b].weight - trains[a].weight);
    effort.steps += trains.length + 1;
  } while (!effort.isOver(1));
}

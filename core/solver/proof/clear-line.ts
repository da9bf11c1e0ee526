import { valueOfArrivals, type Objective } from '../../railway/objectives.ts';
import { Board } from '../orders/board.ts';
import { finalArrivals, type Problem } from '../problem.ts';

/** The value if no train were in another's way. */
export function clearLineBound(problem: Problem, objective: Objective): number {
  return valueOfArrivals(objective, problem.day.trains, finalArrivals(problem, new Board(problem).times()));
}

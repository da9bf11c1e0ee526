import { checkTimetable } from '../railway/check/check.ts';
import type { Day } from '../railway/day.ts';
import { objectiveValue, valueOfArrivals } from '../railway/objectives.ts';
import type { Plan } from '../railway/plan.ts';
import { Effort } from './effort.ts';
import type { Incumbent } from './incumbent.ts';
import { scheduleOf } from './jobshop/schedule.ts';
import { flatten } from './jobshop/shop.ts';
import { sequenceBy } from './jobshop/solve-shop.ts';
import { timesOfStarts, trainsAsJobs } from './jobshop/trains-as-jobs.ts';
import { clearLineBound } from './proof/clear-line.ts';
import { optimise } from './optimise/optimise.ts';
import { compile, finalArrivals, toTimetable, type Problem } from './problem.ts';
import { repair } from './repair.ts';
import type { SolveSettings } from './settings.ts';

/** One thread's share of the work. What it finds goes to the effort's incumbent. */
export function search(problem: Problem, { objective, method }: SolveSettings, effort: Effort): void {
  effort.incumbent.raiseBound(clearLineBound(problem, objective));
  if (method === 'optimise') {
    optimise(problem, objective, effort);
    return;
  }
  const flat = flatten(trainsAsJobs(problem));
  const { starts } = scheduleOf(flat, sequenceBy(method, flat, objective));
  const times = repair(problem, timesOfStarts(problem, flat, starts));
  effort.incumbent.offer(
    times,
    valueOfArrivals(objective, problem.day.trains, finalArrivals(problem, times)),
  );
}

/** The only way by which a plan leaves the solver: through the checker. */
export function checkedPlan(
  problem: Problem,
  { objective, method }: SolveSettings,
  incumbent: Incumbent,
): Plan {
  const { day } = problem;
  const { bound, proven } = incumbent;
  const timetable = toTimetable(problem, incumbent.best().times);
  const broken = checkTimetable(day, timetable).find(({ fact }) => !fact);
  if (broken) throw new Error(`The solver made a plan that breaks a rule: ${broken.message}`);
  const value = objectiveValue(objective, day, timetable);
  return {
    objective,
    method,
    value,
    bound: proven ? value : bound,
    status: proven ? 'optimal' : 'feasible',
    timetable,
  };
}

/** On the calling thread. Throws `NoPlanError` only where reports leave no valid plan. */
export function solve(day: Day, settings: SolveSettings): Plan {
  const problem = compile(day);
  const effort = Effort.alone(settings, 2 * problem.callCount);
  search(problem, settings, effort);
  return checkedPlan(problem, settings, effort.incumbent);
}

import { pinnedTrains, planByInsertion } from './first-plan.ts';
import { Bookings } from './insertion/bookings.ts';
import { formersOf, insertTrains } from './insertion/insert-trains.ts';
import { Board } from './orders/board.ts';
import { followGuide } from './orders/follow-guide.ts';
import { CLOSED } from './orders/occupancy.ts';
import { departure, type Problem, type Times } from './problem.ts';

function isValid(problem: Problem, times: Times): boolean {
  if (times.some((time, event) => time < problem.earliest[event] || time > problem.latest[event]))
    return false;
  const board = new Board({ ...problem, earliest: times, latest: problem.latest });
  return board.times().every((time, event) => time === times[event]) && !board.admitAll().firstClash();
}

/** The train and every train that waits for it to turn round. */
function withSuccessors(formers: number[][], train: number): Set<number> {
  const chain = new Set([train]);
  for (const former of chain)
    for (const [next, each] of formers.entries()) if (each.includes(former)) chain.add(next);
  return chain;
}

/**
 * Makes a valid plan of a job-shop schedule, which knows nothing of loops, intervals, losses or closures.
 * Each conflict is settled in the schedule's order. Where that ends in deadlock, the last of the trains to
 * start is taken off, and given its earliest free path at the end. A valid schedule stays as it is.
 */
export function repair(problem: Problem, preferred: Times): Times {
  const pinned = pinnedTrains(problem);
  if (pinned.size === 0 && isValid(problem, preferred)) return preferred;
  const start = (train: number): number => preferred[departure(problem.firstCall[train])];
  const order = problem.day.trains.map(({ index }) => index).sort((a, b) => start(a) - start(b));
  const formers = formersOf(problem);
  const board = new Board(problem).admitAll();
  for (let clash = followGuide(board, preferred); clash; clash = followGuide(board, preferred)) {
    const calls = clash.kind === CLOSED ? clash.calls.slice(0, 1) : clash.calls;
    const movable = calls.map((call) => problem.trainOf[call]).filter((train) => !pinned.has(train));
    if (movable.length === 0) return followValidPlan(problem, planByInsertion(problem, order));
    const last = movable.reduce((a, b) => (start(b) > start(a) ? b : a));
    for (const train of withSuccessors(formers, last)) board.dismiss(train);
  }
  const bookings = new Bookings(problem, board.times());
  for (const train of order) if (board.present[train]) bookings.add(train);
  insertTrains(bookings, order);
  return followValidPlan(problem, bookings.times);
}

/** The same orders where trains are in each other's way, with every wait that has no cause taken out. */
function followValidPlan(problem: Problem, times: Times): Times {
  const board = new Board(problem).admitAll();
  return followGuide(board, times) ? times : board.times();
}

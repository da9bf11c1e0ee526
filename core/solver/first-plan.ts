import { sectionName } from '../railway/day.ts';
import { describeDirective } from '../railway/directives.ts';
import { Bookings } from './insertion/bookings.ts';
import { inOrderOfDeparture, insertTrains } from './insertion/insert-trains.ts';
import { Board } from './orders/board.ts';
import { dive, type Pilot } from './orders/dive.ts';
import { CLOSED, ON_TRACK, type Clash } from './orders/clash.ts';
import { compile, sectionOf, type Problem, type Times } from './problem.ts';
import { branchAndBound } from './proof/branch-and-bound.ts';
import { NoPlanError } from './settings.ts';

const GREEDY: Pilot = {
  costLimit: () => Infinity,
  allows: () => true,
  noise: () => 0,
  margin: Infinity,
  backtracks: 300,
};
/** The search for a way out is given up after this many nodes times calls: some seconds. */
const MOST_WORK = 2e7;

function describe(problem: Problem, { kind, calls }: Clash): string {
  const { trains, stations } = problem.day;
  const ids = calls.toSorted((a, b) => a - b).map((call) => trains[problem.trainOf[call]].id);
  const place =
    kind === ON_TRACK || kind === CLOSED
      ? `in ${sectionName(sectionOf(problem, problem.track[calls[0]]))}`
      : `at ${stations[problem.station[calls[0]]].name}`;
  return `${ids.join(' and ')} ${place}`;
}

/** Valid times for the pinned trains. They can block one another for good, so they are planned together. */
function planPinnedTrains(problem: Problem): Times {
  const board = new Board(problem);
  const trains = [...problem.pinned];
  for (const train of trains) board.admit(train);
  board.aimAt('weighted-transit');
  const firstClash = board.firstClash();
  board.mark();
  if (!firstClash || dive(board, GREEDY)) return board.times();
  board.undoAll();
  const calls = trains.reduce((sum, train) => sum + problem.day.trains[train].calls.length, 0);
  let [work, times]: [number, Times?] = [0];
  const exhausted = branchAndBound(board, trains, {
    costLimit: () => Infinity,
    found: () => {
      times = board.times();
      return false;
    },
    mayGoOn: () => (work += calls) < MOST_WORK,
  });
  if (times) return times;
  const verdict = exhausted ? 'block one another' : 'seem to block one another: no way through was found';
  throw new NoPlanError(`Trains ${verdict}, beginning with ${describe(problem, firstClash)}.`);
}

function hasPlan(problem: Problem): boolean {
  try {
    planPinnedTrains(problem);
    return true;
  } catch (error) {
    if (error instanceof NoPlanError) return false;
    throw error;
  }
}

/** Narrows the directives down to some that cannot all hold, though without any one of them the rest can. */
function blame(problem: Problem, error: NoPlanError): NoPlanError {
  const { day } = problem;
  let clashing = day.directives;
  for (const directive of day.directives) {
    const directives = clashing.filter((each) => each !== directive);
    if (!hasPlan(compile({ ...day, directives }))) clashing = directives;
  }
  if (clashing.length === 0) return error;
  const heading =
    clashing.length === 1 ? 'This decision cannot be kept:' : 'These decisions cannot all be kept:';
  return new NoPlanError(
    [heading, ...clashing.map((each) => `• ${describeDirective(day, each)}`)].join('\n'),
  );
}

/** Throws `NoPlanError` where reports or directives leave no valid plan. Once these are booked there is one. */
export function bookPinnedTrains(problem: Problem): Bookings {
  if (problem.pinned.size === 0) return new Bookings(problem);
  try {
    const bookings = new Bookings(problem, planPinnedTrains(problem));
    for (const train of problem.pinned) bookings.add(train);
    return bookings;
  } catch (error) {
    throw error instanceof NoPlanError ? blame(problem, error) : error;
  }
}

/** Train by train, each on its earliest free path. In order of departure, this is first come, first served. */
export function planByInsertion(pinned: Bookings, order = inOrderOfDeparture(pinned.problem)): Times {
  const bookings = pinned.copy();
  insertTrains(bookings, order);
  return bookings.times;
}

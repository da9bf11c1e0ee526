import { sectionName } from '../railway/day.ts';
import { Bookings } from './insertion/bookings.ts';
import { formersOf, inOrderOfDeparture, insertTrains } from './insertion/insert-trains.ts';
import { Board } from './orders/board.ts';
import { dive } from './orders/branching.ts';
import { CLOSED, ON_TRACK, type Clash } from './orders/occupancy.ts';
import { callOf, NEVER, sectionOf, type Problem, type Times } from './problem.ts';
import { NoPlanError } from './settings.ts';

const BACKTRACKS = 200_000;

/** The trains that cannot simply wait in the yard: those with a fixed time, and those that form them. */
export function pinnedTrains(problem: Problem): Set<number> {
  const pinned = new Set<number>();
  for (const [event, latest] of problem.latest.entries())
    if (latest < NEVER) pinned.add(problem.trainOf[callOf(event)]);
  const formers = formersOf(problem);
  for (const train of pinned) for (const former of formers[train]) pinned.add(former);
  return pinned;
}

function describe(problem: Problem, { kind, calls }: Clash): string {
  const { trains, stations } = problem.day;
  const ids = (kind === CLOSED ? calls.slice(0, 1) : calls).map((call) => trains[problem.trainOf[call]].id);
  const place =
    kind === ON_TRACK || kind === CLOSED
      ? `in ${sectionName(sectionOf(problem, problem.track[calls[0]]))}`
      : `at ${stations[problem.station[calls[0]]].name}`;
  return `${ids.join(' and ')} ${place}`;
}

/** Trains on the line can block one another for good, so they are planned together and before the rest. */
function bookPinnedTrains(problem: Problem): Bookings {
  const pinned = pinnedTrains(problem);
  if (pinned.size === 0) return new Bookings(problem);
  const board = new Board(problem);
  for (const train of pinned) board.admit(train);
  board.aimAt('weighted-transit');
  const firstClash = board.firstClash();
  if (firstClash && !dive(board, { exhaustive: true, score: () => board.graph.finish }, BACKTRACKS)) {
    throw new NoPlanError(
      `The trains on the line block one another, beginning with ${describe(problem, firstClash)}.`,
    );
  }
  const bookings = new Bookings(problem, board.times());
  for (const train of pinned) bookings.add(train);
  return bookings;
}

/** Train by train, each on its earliest free path. In order of departure, this is first come, first served. */
export function planByInsertion(
  problem: Problem,
  order: readonly number[] = inOrderOfDeparture(problem),
): Times {
  const bookings = bookPinnedTrains(problem);
  insertTrains(bookings, order);
  return bookings.times;
}

import { callOf, departure, type Problem } from '../problem.ts';
import type { Bookings } from './bookings.ts';
import { findEarliestPath } from './earliest-path.ts';

/** By train, the trains that it has a link from. */
export function formersOf({ links, trainOf, day }: Problem): number[][] {
  const formers = day.trains.map((): number[] => []);
  for (const { from, to } of links) formers[trainOf[callOf(to)]].push(trainOf[callOf(from)]);
  return formers;
}

export function inOrderOfDeparture({ day, earliest, firstCall }: Problem): number[] {
  const start = (train: number): number => earliest[departure(firstCall[train])];
  return day.trains.map(({ index }) => index).sort((a, b) => start(a) - start(b));
}

/** Books each train not yet placed on its earliest free path: in this order, but after the train that forms it. */
export function insertTrains(bookings: Bookings, order: readonly number[]): void {
  const formers = formersOf(bookings.problem);
  for (const next of order) {
    for (const waiting = [next]; waiting.length > 0;) {
      const train = waiting[waiting.length - 1];
      const former = formers[train].find((each) => !bookings.placed[each]);
      if (former !== undefined) waiting.push(former);
      else if (!bookings.placed[waiting.pop() ?? train]) {
        if (!findEarliestPath(bookings, train)) throw new Error('A train that is free to wait found no path');
        bookings.add(train);
      }
    }
  }
}

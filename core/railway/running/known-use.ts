import type { Day, Section, Station, Train } from '../day.ts';
import type { Scenario } from '../scenario.ts';
import { eventsOf, knownTime, lastReport, rankOf, type CallEvent } from './events.ts';

/** A train's time in a section or a station. */
export interface Use {
  train: Train;
  place: Section | Station;
  forward: boolean;
  start: number;
  end: number;
}

/** The use that the event brings to an end. */
export function useBefore(train: Train, { call, kind }: CallEvent, start: number, end: number): Use {
  const { section, station, forward } = train.calls[call];
  return { train, place: (kind === 'arr' && section) || station, forward, start, end };
}

/** Where the other trains have been, as far as their last reports. */
export function reportedUses({ trains }: Scenario, day: Day, except: number): Use[] {
  return trains.flatMap((entry, index) => {
    if (index === except) return [];
    const [train, events] = [day.trains[index], eventsOf(entry)];
    return events.slice(1, lastReport(entry) + 2).flatMap((event, i) => {
      const start = knownTime(entry, events[i]);
      if (start === undefined) return [];
      const soonest = start + (event.kind === 'arr' ? train.calls[event.call].run : 0);
      return useBefore(train, event, start, knownTime(entry, event) ?? soonest);
    });
  });
}

/** Whether the two cannot both be true. Intervals are left aside: real trains do cut them short. */
export function collide(a: Use, b: Use): boolean {
  if (a.place !== b.place || a.start >= b.end || b.start >= a.end) return false;
  if ('id' in a.place || a.forward !== b.forward) return a.place.tracks === 1;
  return a.place.headway === undefined || (a.start - b.start) * (a.end - b.end) < 0;
}

/** Counts the collisions of a train with what is reported of others, were its events at the given times. */
export function clashCounter(
  scenario: Scenario,
  day: Day,
  train: number,
  events: CallEvent[],
): (times: number[], timeBefore?: number) => number {
  const usesAt = (times: number[], timeBefore?: number): Use[] =>
    events.flatMap((event, i) =>
      rankOf(event) === 0 ? [] : useBefore(day.trains[train], event, times[i - 1] ?? timeBefore, times[i]),
    );
  const others = reportedUses(scenario, day, train);
  return (times, timeBefore) =>
    usesAt(times, timeBefore).filter((use) => others.some((other) => collide(use, other))).length;
}

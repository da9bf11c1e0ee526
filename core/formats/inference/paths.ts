import type { Run, Stop } from './model.ts';

/** A train's times with the gaps filled, and how far the estimated ones may still move. */

export interface Moment {
  time: number;
  earliest: number;
  latest: number;
  /** The least time since the moment before. */
  least: number;
}

export interface Timing {
  stop: Stop;
  arr: Moment;
  dep: Moment;
}

export interface Path {
  run: Run;
  calls: Timing[];
}

/** A train that passes leaves as it arrives, so both are one moment. */
function* momentsFrom({ calls }: Path, k: number, step: 1 | -1): Generator<Moment> {
  for (let j = k + step; calls[j]; j += step) {
    const { arr, dep } = calls[j];
    yield step > 0 ? arr : dep;
    if (arr !== dep) yield step > 0 ? dep : arr;
  }
}

const isFixed = ({ earliest, latest }: Moment): boolean => earliest >= latest;

export function soonestArrival(path: Path, k: number): number {
  let { earliest: soonest, least: needed } = path.calls[k].arr;
  if (isFixed(path.calls[k].arr)) return soonest;
  for (const moment of momentsFrom(path, k, -1)) {
    soonest = Math.max(soonest, moment.earliest + needed);
    if (isFixed(moment)) break;
    needed += moment.least;
  }
  return soonest;
}

export function latestDeparture(path: Path, k: number): number {
  let [{ latest }, needed] = [path.calls[k].dep, 0];
  if (isFixed(path.calls[k].dep)) return latest;
  for (const moment of momentsFrom(path, k, 1)) {
    needed += moment.least;
    latest = Math.min(latest, moment.latest - needed);
    if (isFixed(moment)) break;
  }
  return latest;
}

/** `time` is not before `soonestArrival`. The arrival stays at or before it from now on. */
export function arriveBy(path: Path, k: number, time: number): void {
  let later = path.calls[k].arr;
  [later.time, later.latest] = [Math.min(later.time, time), Math.min(later.latest, time)];
  for (const moment of momentsFrom(path, k, -1)) {
    if (moment.time <= later.time - later.least) break;
    moment.time = later.time - later.least;
    later = moment;
  }
}

/** `time` is not after `latestDeparture`. The departure stays at or after it from now on. */
export function leaveFrom(path: Path, k: number, time: number): void {
  let earlier = path.calls[k].dep;
  [earlier.time, earlier.earliest] = [Math.max(earlier.time, time), Math.max(earlier.earliest, time)];
  for (const moment of momentsFrom(path, k, 1)) {
    if (moment.time >= earlier.time + moment.least) break;
    moment.time = earlier.time + moment.least;
    earlier = moment;
  }
}

export function fixedAt(time: number, least = 0): Moment {
  return { time, earliest: time, latest: time, least };
}

/** The part of a path from call `first` to call `last`, as a train that starts and ends there. */
export function partOf({ run, calls }: Path, first: number, last: number): Path {
  const part = calls.slice(first, last + 1);
  const [start, end] = [calls[first], calls[last]];
  const [dep, arr] = [fixedAt(start.dep.time), fixedAt(end.arr.time, end.arr.least)];
  part[0] = { stop: start.stop, arr: dep, dep };
  if (last < calls.length - 1) part[last - first] = { stop: { ...end.stop, arr: arr.time }, arr, dep: arr };
  return { run, calls: part };
}

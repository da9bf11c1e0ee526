import { arrival, lastCall, NEVER, type Problem, type Times } from '../problem.ts';
import { Arcs, NONE } from './arcs.ts';
import { doubled, Journal } from './journal.ts';

/**
 * The earliest time of every event under the decisions taken so far, kept up to date as decisions are added
 * and withdrawn. A train's events form a chain with a least and a greatest gap between neighbours; an arc puts
 * one train's event after another's. After a method returns false the times are unusable until an undo.
 */
export class EventGraph {
  /** The event that is always at time 0. Arcs from it and to it are earliest and latest times. */
  readonly zero: number;
  readonly time: Times;
  /** The event that holds each event where it is, or NONE. */
  readonly cause: Int32Array;
  /** From each event to the next of its train. */
  readonly leastGap: Int32Array;
  readonly mostGap: Int32Array;
  readonly arcs: Arcs;
  /** Event, former time, former cause. */
  readonly journal = new Journal();

  // By train. `cost` is the sum of weight × lateness against due, and `finish` of weight × arrival.
  readonly weight: Float64Array;
  readonly due: Int32Array;
  cost = 0;
  finish = 0;
  /** The sum of all times, up to a constant. */
  drift = 0;
  /** A change fails as soon as it takes `cost` above this. */
  costLimit = Infinity;

  private readonly problem: Problem;
  private readonly earliest: Times;
  private readonly latest: Times;
  private readonly trainEnding: Int32Array;
  private queue = new Int32Array(1024);
  private queued = 0;
  private readonly loosened: number[] = [];
  private readonly isLoosened: Uint8Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.zero = 2 * problem.callCount;
    const size = this.zero + 2;
    this.earliest = new Int32Array(size);
    this.earliest.set(problem.earliest);
    this.latest = new Int32Array(size);
    this.latest.set(problem.latest);
    this.time = this.earliest.slice();
    this.cause = new Int32Array(size).fill(NONE);
    this.leastGap = new Int32Array(size).fill(-NEVER);
    this.mostGap = new Int32Array(size).fill(NEVER);
    this.arcs = new Arcs(size);
    this.weight = new Float64Array(problem.trainCount);
    this.due = new Int32Array(problem.trainCount);
    this.trainEnding = new Int32Array(size).fill(NONE);
    this.isLoosened = new Uint8Array(size);
    for (let train = 0; train < problem.trainCount; train++) {
      this.trainEnding[arrival(lastCall(problem, train))] = train;
    }
  }

  costOf(train: number): number {
    return (
      this.weight[train] * Math.max(0, this.time[arrival(lastCall(this.problem, train))] - this.due[train])
    );
  }

  /** After a change of weights or dues; it also sheds the rounding that sums gather. */
  recount(): void {
    this.cost = this.finish = 0;
    for (let train = 0; train < this.problem.trainCount; train++) {
      this.cost += this.costOf(train);
      this.finish += this.weight[train] * this.time[arrival(lastCall(this.problem, train))];
    }
  }

  addArc(from: number, to: number, gap: number): boolean {
    this.arcs.add(from, to, gap);
    return this.push(from, to, gap);
  }

  /** Makes `to` at least `gap` after `from`. If that comes round to `from` itself, trains are in deadlock. */
  push(from: number, to: number, gap: number): boolean {
    const { time, latest } = this;
    if (time[from] + gap <= time[to]) return true;
    const latestOfSource = latest[from];
    latest[from] = time[from];
    this.queued = 0;
    const feasible = this.raise(to, time[from] + gap, from) && this.spread(to);
    latest[from] = latestOfSource;
    return feasible;
  }

  /** Notes that what held `event` may be gone. `relax` then brings the times up to date. */
  loosen(event: number, formerCause: number): void {
    if (this.cause[event] !== formerCause || this.isLoosened[event]) return;
    this.isLoosened[event] = 1;
    this.loosened.push(event);
  }

  removeArc(arc: number): void {
    this.loosen(this.arcs.to[arc], this.arcs.from[arc]);
    this.arcs.remove(arc);
  }

  /** Lets the loosened events, and all that they held, fall back to their earliest times. */
  relax(): void {
    const { loosened, isLoosened, time, cause, leastGap, mostGap } = this;
    const { firstOut, nextOut, firstIn, nextIn, from, to, gap } = this.arcs;
    const fallen: number[] = [];
    for (let i = 0; i < loosened.length; i++) {
      for (let event = loosened[i]; ; event++) {
        fallen.push(event);
        this.write(event, this.earliest[event], NONE);
        for (let arc = firstOut[event]; arc !== NONE; arc = nextOut[arc]) this.loosen(to[arc], event);
        if (event > 0) this.loosen(event - 1, event);
        if (cause[event + 1] !== event || isLoosened[event + 1]) break;
      }
    }
    for (const event of loosened) isLoosened[event] = 0;
    loosened.length = 0;
    for (const event of fallen) {
      let [best, source] = [time[event + 1] - mostGap[event], event + 1];
      if (event > 0 && time[event - 1] + leastGap[event - 1] >= best) {
        best = time[event - 1] + leastGap[event - 1];
        source = event - 1;
      }
      for (let arc = firstIn[event]; arc !== NONE; arc = nextIn[arc]) {
        if (time[from[arc]] + gap[arc] <= best) continue;
        best = time[from[arc]] + gap[arc];
        source = from[arc];
      }
      if (best > time[event]) this.write(event, best, source);
    }
    const { costLimit } = this;
    this.costLimit = Infinity;
    for (const event of fallen) {
      this.queued = 0;
      this.spread(event);
    }
    this.costLimit = costLimit;
  }

  /** The caller restores the sums, which it noted with the mark. */
  undoTo(mark: number): void {
    const { time, cause } = this;
    const { entries } = this.journal;
    for (let i = this.journal.length - 4; i >= mark; i -= 4) {
      time[entries[i]] = entries[i + 1];
      cause[entries[i]] = entries[i + 2];
    }
    this.journal.length = mark;
  }

  private write(event: number, to: number, source: number): void {
    const was = this.time[event];
    this.journal.push(event, was, this.cause[event], 0);
    this.time[event] = to;
    this.cause[event] = source;
    this.drift += to - was;
    const train = this.trainEnding[event];
    if (train === NONE) return;
    const due = this.due[train];
    this.cost += this.weight[train] * (Math.max(to, due) - Math.max(was, due));
    this.finish += this.weight[train] * (to - was);
  }

  private raise(event: number, to: number, source: number): boolean {
    if (to > this.latest[event]) return false;
    this.write(event, to, source);
    return true;
  }

  private pushAlongArcs(event: number): boolean {
    const { time, arcs } = this;
    for (let arc = arcs.firstOut[event]; arc !== NONE; arc = arcs.nextOut[arc]) {
      const head = arcs.to[arc];
      const to = time[event] + arcs.gap[arc];
      if (to <= time[head]) continue;
      if (!this.raise(head, to, event)) return false;
      if (this.queued === this.queue.length) this.queue = doubled(this.queue);
      this.queue[this.queued++] = head;
    }
    return true;
  }

  private spread(start: number): boolean {
    const { time, leastGap, mostGap } = this;
    const { firstOut } = this.arcs;
    for (let source = start, next = 0; ; source = this.queue[next++]) {
      for (let event = source; event > 0 && time[event] - mostGap[event - 1] > time[event - 1]; event--) {
        if (!this.raise(event - 1, time[event] - mostGap[event - 1], event)) return false;
        if (firstOut[event - 1] !== NONE && !this.pushAlongArcs(event - 1)) return false;
      }
      for (let event = source; ; event++) {
        if (firstOut[event] !== NONE && !this.pushAlongArcs(event)) return false;
        const to = time[event] + leastGap[event];
        if (to <= time[event + 1]) break;
        if (!this.raise(event + 1, to, event)) return false;
      }
      if (this.cost > this.costLimit) return false;
      if (next === this.queued) return true;
    }
  }
}

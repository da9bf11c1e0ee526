import FlatQueue from 'flatqueue';
import type { MixedGraph } from './mixed-graph.ts';
import { dueDates, scheduleOf } from './schedule.ts';
import { NO_OPERATION, type FlatShop } from './shop.ts';

/** Release time, completion time or due date. */
export type PriorityRule = 'rt' | 'ct' | 'dd';

/**
 * The priorities on the mixed graph as it stands. A head is a longest path from the start, and a due date,
 * negated, is one from the end. A new arc's effect is carried only as far as a comparison needs it.
 */
export class Priorities {
  private readonly flat: FlatShop;
  private readonly graph: MixedGraph;
  private readonly rule: PriorityRule;
  private readonly backwards: boolean;
  /** Never above the true length. */
  private readonly length: Float64Array;
  /** Operations whose gain has not been passed on, by their length before it: all that they reach is longer. */
  private readonly pending = new FlatQueue<number>();
  private readonly isPending: Uint8Array;

  constructor(flat: FlatShop, graph: MixedGraph, rule: PriorityRule) {
    this.flat = flat;
    this.graph = graph;
    this.rule = rule;
    this.backwards = rule === 'dd';
    const alone = scheduleOf(flat, []);
    const jobDue = flat.shop.jobs.map(({ due }) => due);
    this.length = this.backwards ? dueDates(flat, alone, jobDue).map((due) => -due) : alone.starts;
    this.isPending = new Uint8Array(flat.size);
  }

  /** The smaller priority goes first; on a tie, the earlier job. */
  precedes(one: number, other: number): boolean {
    for (;;) {
      const lead = this.rank(other) - this.rank(one);
      const oneIsLower = lead === 0 ? one < other !== this.backwards : lead > 0;
      // The higher of the two can only rise further, so only the lower need be exact.
      if (!this.settle(oneIsLower ? one : other)) return oneIsLower !== this.backwards;
    }
  }

  arcAdded(from: number, to: number): void {
    const [source, target] = this.backwards ? [to, from] : [from, to];
    this.raise(target, this.length[source] + this.flat.duration[source]);
  }

  private rank(operation: number): number {
    return this.length[operation] + (this.rule === 'ct' ? this.flat.duration[operation] : 0);
  }

  private raise(operation: number, length: number): void {
    if (length <= this.length[operation]) return;
    if (!this.isPending[operation]) this.pending.push(operation, this.length[operation]);
    this.isPending[operation] = 1;
    this.length[operation] = length;
  }

  /** Passes gains on until the operation's length is exact, or has risen. True if it has risen. */
  private settle(target: number): boolean {
    const { flat, length, pending, backwards } = this;
    const was = length[target];
    while (length[target] === was && (pending.peekValue() ?? Infinity) < was) {
      const operation = pending.pop() ?? 0;
      const end = length[operation] + flat.duration[operation];
      const next = (backwards ? flat.jobBefore : flat.jobAfter)[operation];
      this.isPending[operation] = 0;
      if (next !== NO_OPERATION) this.raise(next, end + flat.lag[Math.min(operation, next)]);
      this.graph.eachNeighbour(operation, backwards, (neighbour) => this.raise(neighbour, end));
    }
    return length[target] > was;
  }
}

import { NO_OPERATION, type FlatShop, type Sequencing } from './shop.ts';

/** The operations of a machine that lie between two visited ones, with the edges among them still open. */
interface Gap {
  before: number;
  after: number;
  open: number[];
}

/**
 * The paper's mixed graph: arcs along each job, and an edge between each two operations of a machine.
 * Visiting an operation orients all its edges, so a machine's visited operations form a chain and each other
 * operation lies in one gap of it. An edge that leaves a gap is already decided by a path, and is not stored.
 */
export class MixedGraph {
  private readonly gapOf: Gap[] = [];
  /** By visited operation. */
  private readonly gapBefore: (Gap | undefined)[];
  private readonly gapAfter: (Gap | undefined)[];
  private readonly firstGaps: Gap[];
  private readonly machine: Int32Array;

  constructor({ onMachine, machine, size }: FlatShop) {
    this.machine = machine;
    this.firstGaps = onMachine.map((open) => ({ before: NO_OPERATION, after: NO_OPERATION, open }));
    this.gapOf = Array.from(machine, (each) => this.firstGaps[each]);
    this.gapBefore = new Array<Gap | undefined>(size).fill(undefined);
    this.gapAfter = new Array<Gap | undefined>(size).fill(undefined);
  }

  /** Orients the operation's open edges in job order. `orient` says whether the other operation goes first. */
  visit(
    operation: number,
    orient: (other: number) => boolean,
    added: (from: number, to: number) => void,
  ): void {
    const gap = this.gapOf[operation];
    const earlier: Gap = { before: gap.before, after: operation, open: [] };
    const later: Gap = { before: operation, after: gap.after, open: [] };
    this.gapBefore[operation] = earlier;
    this.gapAfter[operation] = later;
    for (const other of gap.open) {
      if (other === operation) continue;
      const side = orient(other) ? earlier : later;
      side.open.push(other);
      this.gapOf[other] = side;
      if (side === earlier) added(other, operation);
      else added(operation, other);
    }
    if (gap.after !== NO_OPERATION) this.gapBefore[gap.after] = later;
    if (gap.before !== NO_OPERATION) this.gapAfter[gap.before] = earlier;
    else this.firstGaps[this.machine[operation]] = earlier;
  }

  /** The nearest successors on the machine, or with `backwards` predecessors. All others follow by paths. */
  eachNeighbour(operation: number, backwards: boolean, act: (neighbour: number) => void): void {
    const beside = (backwards ? this.gapBefore : this.gapAfter)[operation];
    const gap = beside ?? this.gapOf[operation];
    if (beside) for (const neighbour of beside.open) act(neighbour);
    const visited = backwards ? gap.before : gap.after;
    if (visited !== NO_OPERATION) act(visited);
  }

  /** Once every operation has been visited. */
  sequencing(): Sequencing {
    return this.firstGaps.map((first) => {
      const sequence: number[] = [];
      for (
        let gap: Gap | undefined = first;
        gap && gap.after !== NO_OPERATION;
        gap = this.gapAfter[gap.after]
      ) {
        sequence.push(gap.after);
      }
      return sequence;
    });
  }
}

import type { Objective } from '../../railway/objectives.ts';
import type { Effort } from '../effort.ts';
import type { Board } from '../orders/board.ts';
import { changesSinceCommit } from '../orders/changes.ts';
import { valueOf } from '../problem.ts';
import { Reviser } from './reviser.ts';
import { SharedLog } from './shared-log.ts';
import { TUNE } from './tune.ts';

const STEPS_BETWEEN_TIDYING = 2048;

const between = (from: number, to: number, share: number): number => from * (to / from) ** share;

/** Simulated annealing over the reviser's moves, on one plan that all the threads share. */
export class Annealer {
  private readonly board: Board;
  private readonly objective: Objective;
  private readonly effort: Effort;
  private readonly reviser: Reviser;
  private readonly log: SharedLog | undefined;
  private readonly firstRelease: number;
  private lowestCost = Infinity;
  private aimedAt = NaN;

  constructor(board: Board, objective: Objective, effort: Effort) {
    const { logMemory } = effort.seat;
    board.aimAt(objective);
    this.board = board;
    this.objective = objective;
    this.effort = effort;
    this.reviser = new Reviser(board, effort.random);
    this.reviser.focus = TUNE.crit;
    this.firstRelease = Math.min(...board.problem.day.trains.map(({ release }) => release));
    this.log = logMemory && new SharedLog(logMemory);
    this.log?.publish(board);
    this.offer();
  }

  /** From hot to cold between two shares of the budget, or in `steps` if that is sooner. */
  cool(from: number, until: number, steps = Infinity): void {
    const { effort, reviser } = this;
    for (let step = 0; step < steps && !effort.isOver(until); step++) {
      const cooled = Math.max(0, step / steps, (effort.spent() - from) / (until - from)) ** TUNE.shape;
      this.log?.catchUp(this.board);
      if (this.objective === 'makespan') this.aimBelowBest();
      if (step % STEPS_BETWEEN_TIDYING === 0) this.board.occupancy.tidy();
      reviser.patience = between(TUNE.beta, TUNE.beta1, cooled);
      this.step(reviser.unit * between(TUNE.T0, TUNE.T1, cooled) * effort.random.exponential());
      effort.steps++;
    }
  }

  private step(allowance: number): void {
    const { board, reviser, log } = this;
    const { drift, cost } = board.graph;
    if (!reviser.attempt(allowance)) return;
    if (board.graph.drift === drift && board.graph.cost === cost) {
      board.undoAll();
      return;
    }
    while (log && !log.publish(board) && log.hasNews) {
      const changes = changesSinceCommit(board);
      board.undoAll();
      log.catchUp(board);
      if (this.effort.isOver(1) || !reviser.repeat(changes, allowance)) return;
    }
    board.commit();
    if (this.objective === 'makespan' || board.graph.cost < this.lowestCost) this.offer();
  }

  /** Makespan sees only the last train, so the search is given a deadline and pays for every train that misses it. */
  private aimBelowBest(): void {
    const { value } = this.effort.incumbent;
    if (value === this.aimedAt) return;
    this.aimedAt = value;
    this.board.aimAt('makespan', this.firstRelease + value - Math.ceil(TUNE.dl * this.reviser.meanRun));
    this.board.graph.weight.fill(TUNE.K);
    this.board.graph.recount();
  }

  private offer(): void {
    const { problem, graph } = this.board;
    const { incumbent } = this.effort;
    const value = valueOf(problem, this.objective, graph.time);
    this.lowestCost = graph.cost;
    if (value < incumbent.value) incumbent.offer(graph.time.subarray(0, graph.zero), value);
  }
}

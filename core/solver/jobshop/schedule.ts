import { NO_OPERATION, type FlatShop, type Sequencing } from './shop.ts';

/** The semi-active schedule: every operation as early as its job and its machine's order allow. */
export interface Schedule {
  starts: Float64Array;
  /** The operations, each after all that it waits for. */
  order: Int32Array;
  machineBefore: Int32Array;
  machineAfter: Int32Array;
}

/** A machine whose sequence is empty holds nothing up. */
export function scheduleOf(flat: FlatShop, sequencing: Sequencing): Schedule {
  const { size, duration, lag, jobBefore, jobAfter } = flat;
  const machineBefore = new Int32Array(size).fill(NO_OPERATION);
  const machineAfter = new Int32Array(size).fill(NO_OPERATION);
  for (const sequence of sequencing) {
    for (let i = 1; i < sequence.length; i++) {
      machineBefore[sequence[i]] = sequence[i - 1];
      machineAfter[sequence[i - 1]] = sequence[i];
    }
  }
  const starts = flat.release.slice();
  const order = new Int32Array(size);
  const awaited = new Uint8Array(size);
  let ordered = 0;
  for (let operation = 0; operation < size; operation++) {
    awaited[operation] = Number(jobBefore[operation] >= 0) + Number(machineBefore[operation] >= 0);
    if (awaited[operation] === 0) order[ordered++] = operation;
  }
  const handOver = (next: number, time: number): void => {
    if (next === NO_OPERATION) return;
    starts[next] = Math.max(starts[next], time);
    if (--awaited[next] === 0) order[ordered++] = next;
  };
  for (let i = 0; i < ordered; i++) {
    const operation = order[i];
    const end = starts[operation] + duration[operation];
    handOver(jobAfter[operation], end + lag[operation]);
    handOver(machineAfter[operation], end);
  }
  if (ordered < size) throw new Error('The machine orders form a circuit');
  return { starts, order, machineBefore, machineAfter };
}

/** Each operation's due date: the least of its job's, and of each successor's less that successor's time. */
export function dueDates(flat: FlatShop, { order, machineAfter }: Schedule, jobDue: number[]): Float64Array {
  const { job, jobAfter, duration, lag } = flat;
  const due = new Float64Array(flat.size);
  const startBy = (operation: number): number =>
    operation < 0 ? Infinity : due[operation] - duration[operation];
  for (let i = flat.size - 1; i >= 0; i--) {
    const operation = order[i];
    due[operation] = Math.min(
      jobDue[job[operation]],
      startBy(jobAfter[operation]) - lag[operation],
      startBy(machineAfter[operation]),
    );
  }
  return due;
}

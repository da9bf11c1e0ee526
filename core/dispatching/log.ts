import { formatClock } from '../railway/clock.ts';
import type { LogEntry, Order, Scenario } from '../railway/scenario.ts';

export function addToLog(
  scenario: Scenario,
  time: number,
  kind: LogEntry['kind'],
  text: string,
  orders: Order[] = [],
): void {
  const entry = { time: formatClock(time), kind, text, ...(orders.length > 0 && { orders }) };
  scenario.log = [...(scenario.log ?? []), entry];
}

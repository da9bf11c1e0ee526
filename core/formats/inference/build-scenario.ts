import { formatClock } from '../../railway/clock.ts';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../../railway/scenario.ts';
import { sectionKey } from '../../railway/section-key.ts';
import { validateScenario } from '../../railway/validate.ts';
import type { Draft, Note } from '../import/draft.ts';
import type { ImportOptions } from '../import/options.ts';

export interface NameMatch {
  name: string;
  /** The id of the line's station; absent where the name was left out. */
  station?: string;
}

export interface Built {
  scenario: Scenario;
  notes: Note[];
  names: NameMatch[];
}

/** Joins the stations at which trains call one after the other. */
export function buildScenario(drafts: Draft[], name: string, options: ImportOptions): Built {
  const trains = drafts.flatMap((draft) => draft.trains);
  const ids = new Set(trains.flatMap(({ calls }) => calls.map(({ station }) => station)));
  const hops = trains.flatMap(({ calls }) =>
    calls.slice(1).map((call, k) => ({ from: calls[k].station, to: call.station })),
  );
  const sections = [...new Map(hops.map((hop) => [sectionKey(hop.from, hop.to), hop])).values()];
  const clock = (time?: number): string | undefined => (time === undefined ? undefined : formatClock(time));
  const scenario = validateScenario({
    format: SCENARIO_FORMAT,
    version: SCENARIO_VERSION,
    name,
    line: options.line ?? { stations: [...ids].map((id) => ({ id })), sections },
    trains: trains.map(({ id, calls }) => ({
      id,
      calls: calls.map(({ station, arr, dep }) => ({ station, arr: clock(arr), dep: clock(dep) })),
    })),
  });
  return { scenario, notes: drafts.flatMap(({ notes }) => notes), names: [] };
}

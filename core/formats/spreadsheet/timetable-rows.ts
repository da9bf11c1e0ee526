import type { Day } from '../../railway/day.ts';
import type { Timetable } from '../../railway/timetable.ts';
import type { Value } from './write-sheet.ts';

const HEADINGS = [
  ...[
    'Train',
    'Station',
    'Arrival',
    'Departure',
    'Booked stop',
    'Station code',
    'Km',
    'Tracks',
    'Loop length',
  ],
  ...['Class', 'Kind', 'Length', 'Formed by', 'Turnaround'],
];

const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** A row for each call, under a row of headings. Columns with nothing in them are left out. */
export function timetableRows({ trains }: Day, timetable: Timetable): Value[][] {
  const rows = trains.flatMap(({ id, index, calls, after, kind, length, class: trainClass }) =>
    calls.map(({ station, booked }, k): Value[] => [
      id,
      station.name,
      k > 0 ? { time: timetable[index].arr[k] } : undefined,
      k < calls.length - 1 ? { time: timetable[index].dep[k] } : undefined,
      booked ? 'yes' : 'no',
      station.id,
      station.km,
      finite(station.tracks),
      finite(station.loopLength),
      trainClass?.id,
      kind,
      length || undefined,
      after && trains[after.train].id,
      after && { time: after.turnaround },
    ]),
  );
  const isFilled = HEADINGS.map((_, column) => column < 4 || rows.some((row) => row[column] !== undefined));
  return [HEADINGS, ...rows].map((row) => row.filter((_, column) => isFilled[column]));
}

import type { Section, Station } from '../../railway/day.ts';
import type { Meeting } from '../../railway/meetings.ts';
import { finalArrival } from '../../railway/timetable.ts';
import type { Corridor } from '../graph/corridors.ts';
import { named } from '../page/markup.ts';
import type { Paper } from '../page/paper.ts';
import { tablePages, type Page } from '../page/printout.ts';
import { plain, strong, widthFor } from '../page/table.ts';
import type { Cell, Entry, Row, Table } from '../page/table.ts';
import { arrivalCell, departureCell, meetingFinder, TIMES_KEY, type CallOf } from './call-cells.ts';
import { SHEET_NAMES } from './options.ts';
import type { Subject } from './subject.ts';
import { counted, midnightNotes, originOf, printedKm, stretchName, terminusOf } from './wording.ts';
import { directionsOf, type Direction, type Run } from './working-runs.ts';

const FONT_SIZE = 10;
const WIDEST = { station: 170, name: 84, train: 170 };
const SIGNS: Record<Meeting['kind'], string> = { crosses: '×', overtakes: '»', overtaken: '«' };
const KEY = `${TIMES_KEY} ×: crosses that train. »: overtakes it. «: is overtaken by it.`;

interface Times {
  arr?: Entry;
  dep?: Entry;
  meetings: Entry[];
}

interface TrainColumn {
  head: Cell[];
  /** By station. */
  times: Times[];
  width: number;
}

function timesAt(subject: Subject, at: CallOf, meetings: Meeting[]): Times {
  return {
    arr: arrivalCell(subject, at).at(0),
    dep: departureCell(subject, at).at(0),
    meetings: meetings.map(({ kind, other }) => plain(`${SIGNS[kind]} ${named(other.id)}`)),
  };
}

function columnOf(
  subject: Subject,
  { train, calls }: Run,
  meetingsAt: (at: CallOf) => Meeting[],
): TrainColumn {
  const times = calls.map((call) =>
    call === undefined ? { meetings: [] } : timesAt(subject, { train, call }, meetingsAt({ train, call })),
  );
  const names = [train.class?.name || train.class?.id || '', originOf(train).name, terminusOf(train).name];
  const head = [[strong(named(train.id))], ...names.map((name) => [plain(named(name))])];
  const cells = times.map(({ arr, dep, meetings }: Times) => [arr ?? [], dep ?? [], meetings].flat());
  const width = Math.max(
    Math.min(WIDEST.train, widthFor([head[0], ...cells], FONT_SIZE)),
    Math.min(WIDEST.name, widthFor(head, FONT_SIZE)),
    // Long names get a wider column, or the headings alone would fill the page.
    Math.ceil(widthFor(head, FONT_SIZE) / 4),
  );
  return { head, times, width };
}

/** A station has a line for arrivals, and one for departures, only where some train on the page needs it. */
function rowOf(station: Station, times: Times[]): Row {
  const lines = (['arr', 'dep'] as const).filter((line) => times.some((each) => each[line]));
  const name = (station.tracks === 1 ? plain : strong)(named(station.name));
  return [
    [plain(printedKm(station))],
    [name],
    lines.map(plain),
    ...times.map((each) => [...lines.map((line) => each[line] ?? plain('')), ...each.meetings]),
  ];
}

/** As many trains to a table as the page is wide, and about as many in the last as in the first. */
function blocksOf(columns: TrainColumn[], room: number): TrainColumn[][] {
  const fill = (most: number): TrainColumn[][] => {
    const blocks: TrainColumn[][] = [];
    let used = Infinity;
    for (const column of columns) {
      if (used + column.width > room || blocks[blocks.length - 1].length === most)
        used = (blocks.push([]), 0);
      blocks[blocks.length - 1].push(column);
      used += column.width;
    }
    return blocks;
  };
  const tight = fill(Infinity);
  const even = fill(Math.ceil(columns.length / tight.length));
  return even.length === tight.length ? even : tight;
}

function tablesOf(stations: Station[], columns: TrainColumn[], width: number): Table[] {
  const titles = ['Train', 'Class', 'From', 'To'];
  const hasKm = stations.some(({ km }) => km !== undefined);
  const withoutEmptyKm = <Item>(row: Item[]): Item[] => row.slice(hasKm ? 0 : 1);
  const names = [...titles, ...stations.map(({ name }) => name)].map((name) => [strong(name)]);
  const stub = withoutEmptyKm([
    {
      width: widthFor([[strong('km')], stations.map((each) => plain(printedKm(each)))], FONT_SIZE),
      isNumber: true,
    },
    { width: Math.min(WIDEST.station, widthFor(names, FONT_SIZE)) },
    { width: widthFor([[plain('dep')]], FONT_SIZE) },
  ]);
  const room = stub.reduce((rest, column) => rest - column.width, width);
  return blocksOf(columns, room).map((block) => {
    const spare = block.reduce((rest, column) => rest - column.width, room);
    const air = Math.min(20, Math.floor(spare / block.length));
    const head = titles.map((title, i): Row => {
      return [
        i === titles.length - 1 ? [strong('km')] : [],
        [strong(title)],
        [],
        ...block.map(({ head }) => head[i]),
      ];
    });
    const body = stations.map((station, row) =>
      rowOf(
        station,
        block.map(({ times }) => times[row]),
      ),
    );
    return {
      fontSize: FONT_SIZE,
      columns: [...stub, ...block.map((column) => ({ width: column.width + air }))],
      head: head.map(withoutEmptyKm),
      body: body.map(withoutEmptyKm),
    };
  });
}

export function workingPages(subject: Subject, corridors: Corridor[], paper: Paper): Page[] {
  const meetingsAt = meetingFinder(subject);
  const told = new Set<Section>();
  const pagesOf = ({ stations, runs }: Direction): Page[] => {
    const latest = Math.max(...runs.map(({ train }) => finalArrival(subject.timetable[train.index])));
    const heading = {
      title: `${SHEET_NAMES.working}: ${stretchName(stations[0], stations[stations.length - 1])}`,
      detail: `${counted(runs.length, 'train')} in this direction${told.size > 0 ? '. Those that do not use this branch are in the earlier tables' : ''}`,
      notes: [KEY, ...midnightNotes(latest)],
    };
    const columns = runs.map((run) => columnOf(subject, run, meetingsAt));
    return tablePages(paper, subject.imprint, heading, (width) => tablesOf(stations, columns, width));
  };
  return corridors.flatMap((corridor) => {
    const pages = directionsOf(subject, corridor, told).flatMap(pagesOf);
    for (const section of corridor.sections) told.add(section);
    return pages;
  });
}

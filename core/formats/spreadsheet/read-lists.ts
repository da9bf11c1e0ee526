import { fold, quote, readNumber, westernDigits } from './cells.ts';
import { backwardShare, inOrderOfTime } from './chronology.ts';
import { addTimes, calendarOf, isTimed, trainId, trainOf } from './read-cells.ts';
import { readStations, type NamedRow } from './read-stations.ts';
import { TIME_ROLES } from './roles.ts';
import type { Row } from './sheet.ts';
import {
  cellFor,
  rowPlace,
  titleOf,
  type Remark,
  type SheetCall,
  type SheetTrain,
  type Table,
  type TableReading,
} from './table.ts';
import { eventOf, splitEvent, yesOrNo } from './vocabulary.ts';

/** Reads the tables that have a row for each call, train or station. */

function skipRow(table: Table, row: Row, reason: string): Remark {
  const message = `${quote(row.cells.filter(Boolean).join(', '))} ${reason}`;
  return { kind: 'skipped', place: rowPlace(table, row), message };
}

const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
const isEnd = ({ arr, dep }: SheetCall): boolean => arr !== undefined && dep === undefined;
const isStart = ({ arr, dep }: SheetCall): boolean => arr === undefined && dep !== undefined;

/** A sheet sorted by station or by time has a train's rows in any order. */
function putInOrder(train: SheetTrain, remarks: Remark[]): void {
  const { calls, id, place } = train;
  const share = backwardShare(calls);
  const sorted = share > 0 ? inOrderOfTime(calls) : calls;
  const hasEnds = (each: SheetCall[]): boolean =>
    each.length > 1 && isStart(each[0]) && isEnd(each[each.length - 1]);
  if (share === 0 || hasEnds(calls) || !(hasEnds(sorted) || (share > 1 / 3 && calls.length > 2))) return;
  train.calls = sorted;
  remarks.push({ kind: 'guessed', place, message: `the calls of train ${id} were put in order of time` });
}

function inSequence(table: Table): Row[] {
  if (!table.roles.includes('sequence') || table.body.some((row) => !cellFor(table, row, 'train')))
    return table.body;
  const place = (row: Row): number => readNumber(cellFor(table, row, 'sequence')) ?? 0;
  return table.body.toSorted((a, b) => place(a) - place(b));
}

/** Some lists count the kilometres from each train's own origin, which says nothing of the line. */
function withOneScale(table: Table, named: NamedRow[], remarks: Remark[]): Table {
  const column = table.roles.findIndex((role) => role === 'km' || role === 'distance');
  const stationOf = (row: Row): string => cellFor(table, row, 'code') || cellFor(table, row, 'station');
  const known = new Map(named.map(({ row }) => [stationOf(row), row.cells[column]]));
  const differs = (row: Row): boolean =>
    Boolean(row.cells[column]) && (known.get(stationOf(row)) || row.cells[column]) !== row.cells[column];
  const odd = column < 0 ? undefined : table.body.find(differs);
  if (!odd) return table;
  remarks.push({
    kind: 'skipped',
    place: rowPlace(table, odd),
    message: `${stationOf(odd)} has another km in an earlier row, so the km were left out`,
  });
  return { ...table, roles: table.roles.with(column, 'ignored') };
}

export function readCalls(table: Table): TableReading {
  const remarks: Remark[] = [];
  const trains = new Map<string, SheetTrain>();
  const stations = new Map<string, NamedRow>();
  const calendar = calendarOf(table);
  const timeColumns = TIME_ROLES.flatMap((role) =>
    table.roles.includes(role) ? table.roles.indexOf(role) : [],
  );
  const title = table.titles.at(-1)?.cells.filter(Boolean).join(' ') ?? table.sheet.name;
  let id = table.roles.includes('train')
    ? ''
    : trainId(/\S*\d\S*/.exec(westernDigits(title))?.[0] ?? titleOf(table) ?? '') || '1';
  let train: SheetTrain | undefined;
  for (const row of inSequence(table)) {
    // A merged cell, or a number written once for all its rows.
    const given = trainId(cellFor(table, row, 'train'));
    const { name, event } = table.roles.includes('time')
      ? splitEvent(cellFor(table, row, 'station'))
      : { name: cellFor(table, row, 'station') };
    const code = cellFor(table, row, 'code') || undefined;
    const hasTimes = timeColumns.some((column) => row.cells[column]);
    id = given || id;
    const key = JSON.stringify([id, cellFor(table, row, 'days')]);
    if (given || !train) train = trains.get(key) ?? trainOf(table, row, id, remarks);
    const last = train.calls.at(-1);
    if (!id || (!name && !code && !(hasTimes && last && table.roles.includes('time')))) {
      if (!given || hasTimes || !/\d/.test(given) || given.length > 20)
        remarks.push(skipRow(table, row, id ? 'names no station' : 'names no train'));
      continue;
    }
    if (train.calls.length === 0) trains.set(key, train);
    const isAgain = last && (code ? code === last.code : !name || isSame(name, last.station));
    const call = isAgain ? last : { place: rowPlace(table, row), station: name || (code ?? ''), code };
    for (const column of timeColumns)
      addTimes(
        call,
        { table, row, column, event: eventOf(cellFor(table, row, 'event')) ?? event },
        calendar,
        remarks,
      );
    if (yesOrNo(cellFor(table, row, 'stops')) === false || eventOf(cellFor(table, row, 'event')) === 'pass')
      Object.assign(call, { passes: true });
    if (!isAgain) train.calls.push(call);
    if (!stations.has(code ?? call.station))
      stations.set(code ?? call.station, { row, name: call.station, code });
  }
  if (!table.roles.includes('sequence')) for (const each of trains.values()) putInOrder(each, remarks);
  const named = [...stations.values()];
  return {
    trains: [...trains.values()],
    stations: readStations(withOneScale(table, named, remarks), named, remarks),
    remarks,
  };
}

export function readTrains(table: Table): TableReading {
  const remarks: Remark[] = [];
  const trains: SheetTrain[] = [];
  const latest = new Map<string, SheetTrain>();
  const calendar = calendarOf(table);
  for (const row of table.body) {
    const place = rowPlace(table, row);
    const [from, to] = (['from', 'to'] as const).map((role): SheetCall => ({
      place,
      station: cellFor(table, row, role),
    }));
    addTimes(from, { table, row, column: table.roles.indexOf('departure') }, calendar, remarks);
    addTimes(to, { table, row, column: table.roles.indexOf('arrival') }, calendar, remarks);
    if (!from.station || !to.station || !isTimed(from)) {
      remarks.push(
        skipRow(
          table,
          row,
          from.station && to.station ? 'has no departure' : 'does not say from where to where',
        ),
      );
      continue;
    }
    const train = trainOf(table, row, trainId(cellFor(table, row, 'train')), remarks);
    // A row for each leg of the journey.
    const earlier = train.id ? latest.get(train.id) : undefined;
    const end = earlier?.calls.at(-1);
    if (earlier && end && earlier.days === train.days && isSame(end.station, from.station)) {
      end.dep = from.dep;
      earlier.calls.push(to);
    } else {
      train.calls = [from, to];
      trains.push(train);
      latest.set(train.id, train);
    }
  }
  return { trains, stations: [], remarks };
}

export function readStationList(table: Table): TableReading {
  const remarks: Remark[] = [];
  const named = table.body.flatMap((row): NamedRow[] => {
    const name = cellFor(table, row, 'station');
    if (name && !/^(total|sum|summe|итого)$/.test(fold(name)))
      return [{ row, name, code: cellFor(table, row, 'code') || undefined }];
    remarks.push(skipRow(table, row, 'names no station'));
    return [];
  });
  return { trains: [], stations: readStations(table, named, remarks), remarks };
}

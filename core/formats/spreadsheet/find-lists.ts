import { readNumber } from './cells.ts';
import { TIME_ROLES, type Layout, type Role } from './roles.ts';
import { cellAt, widthOf, type Row, type Sheet } from './sheet.ts';
import type { Table } from './table.ts';
import { looksLikeTime, timeStyleOf, type TimeStyle } from './times.ts';
import { eventOf, isBareName, isBareNumber, roleOf } from './vocabulary.ts';

/** Finds the tables that have a row for each call, train or station. */

const SAMPLE_ROWS = 500;

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;
const valuesOf = (rows: Row[], column: number): string[] =>
  rows
    .slice(0, SAMPLE_ROWS)
    .map((row) => cellAt(row, column))
    .filter(Boolean);
const mostly = (values: string[], test: (value: string) => unknown): boolean =>
  values.filter(test).length * 2 > values.length;

export function styleOfColumns(body: Row[], roles: Role[]): TimeStyle {
  return timeStyleOf(
    roles.flatMap((role, column) => (TIME_ROLES.includes(role) ? valuesOf(body, column) : [])),
  );
}

function headedRoles({ cells }: Row): Role[] {
  const roles = cells.map((cell) => roleOf(cell) ?? 'ignored');
  const assign = (column: number, role: Role): void => {
    if (column >= 0 && !roles.includes(role)) roles[column] = role;
  };
  const isTimed = roles.some((role) => TIME_ROLES.includes(role));
  if (!roles.includes('from')) assign(cells.findIndex(isBareName), 'station');
  if (!roles.includes('from')) assign(roles.indexOf('code'), 'station');
  if (isTimed) assign(cells.findIndex(isBareNumber), 'train');
  // "Stop" beside "Station" says whether the train stops.
  if (roles.indexOf('station') !== roles.lastIndexOf('station'))
    assign(
      cells.findIndex((cell) => /^(stops?|halt)\??$/i.test(cell)),
      'stops',
    );
  // Among times, "Platform" is the one that the train uses, not how many there are.
  return roles.map((role, i) => (isTimed && /^(platform|track)\b/i.test(cells[i]) ? 'ignored' : role));
}

function layoutOf(roles: Role[]): Layout | undefined {
  const has = (role: Role): boolean => roles.includes(role);
  const times = roles.filter((role) => TIME_ROLES.includes(role));
  if (has('from') && has('to') && times.length > 0 && !has('station')) return 'trains';
  if (!has('station')) return undefined;
  if (times.length === 0) return has('train') ? undefined : 'stations';
  // Arrival and departure over and over, and no column of trains: a grid.
  return has('train') || new Set(times).size === times.length ? 'calls' : undefined;
}

function isHeader(row: Row): boolean {
  const words = row.cells.filter((cell) => cell !== '' && !/\d/.test(cell));
  return words.length * 2 > filled(row) && layoutOf(headedRoles(row)) !== undefined;
}

/** Gives a role to the columns whose headings say nothing, by what they hold. */
export function guessRoles(body: Row[], known: Role[], layout: Layout): Role[] {
  const roles = Array.from(
    { length: Math.max(known.length, widthOf(body)) },
    (_, i) => known[i] ?? 'ignored',
  );
  const style = timeStyleOf(body.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells));
  const columns = roles.map((_, column) => valuesOf(body, column));
  const isTime = (values: string[]): boolean => mostly(values, (value) => looksLikeTime(value, style));
  const isName = (values: string[]): boolean => !isTime(values) && mostly(values, (v) => /\p{L}/u.test(v));
  const changes = (values: string[]): number => values.filter((value, i) => value !== values[i - 1]).length;
  const give = (role: Role, test: (values: string[]) => boolean): void => {
    const column = columns.findIndex(
      (values, i) => roles[i] === 'ignored' && values.length > 0 && test(values),
    );
    if (column >= 0 && !roles.includes(role)) roles[column] = role;
  };
  if (layout === 'stations') {
    give('station', isName);
    if (known.length === 0) give('distance', (values) => mostly(values, (v) => readNumber(v) !== undefined));
    return roles;
  }
  if (layout === 'calls') give('event', (values) => values.every(eventOf) && new Set(values).size > 1);
  const isTrain = (values: string[]): boolean =>
    layout === 'trains' || (changes(values) * 2 <= body.length && changes(values) === new Set(values).size);
  if (known.length === 0)
    give('train', (values) => isTrain(values) && (style.spelling === 'compact' || !isTime(values)));
  if (layout === 'trains') for (const end of ['from', 'to'] as const) give(end, isName);
  else give('station', (values) => isName(values) && changes(values) * 3 > values.length);
  if (known.some((role) => TIME_ROLES.includes(role))) return roles;
  const times: Role[] = layout === 'trains' ? ['departure', 'arrival'] : ['arrival', 'departure'];
  const isSingle = columns.filter((values, i) => roles[i] === 'ignored' && isTime(values)).length === 1;
  for (const role of isSingle && layout === 'calls' ? (['time'] as const) : times) give(role, isTime);
  return roles;
}

function listOf(
  sheet: Sheet,
  layout: Layout,
  parts: Pick<Table, 'titles' | 'header' | 'body' | 'roles'>,
): Table {
  const roles =
    layout === 'trains' && !parts.roles.includes('departure')
      ? parts.roles.map((role) => (role === 'time' ? 'departure' : role))
      : parts.roles;
  // A code that goes with two names is not a station's.
  const [code, name] = [roles.indexOf('code'), roles.indexOf('station')];
  const nameByCode = new Map(parts.body.map((row) => [cellAt(row, code), cellAt(row, name).toLowerCase()]));
  if (
    parts.body.some(
      (row) =>
        cellAt(row, code) &&
        cellAt(row, name) &&
        nameByCode.get(cellAt(row, code)) !== cellAt(row, name).toLowerCase(),
    )
  )
    roles[code] = 'ignored';
  return { sheet, layout, ...parts, roles, style: styleOfColumns(parts.body, roles) };
}

/** "Station" over a grid's first column heads no list: the other headings are trains, with times below. */
function holdsTimes({ body, roles }: Pick<Table, 'body' | 'roles'>): boolean {
  const others = roles.map((role, column) => (role === 'ignored' ? valuesOf(body, column) : []));
  const style = timeStyleOf(others.flat());
  const timed = others.filter((values) => values.filter((value) => looksLikeTime(value, style)).length > 1);
  return timed.length > 0 && style.spelling === 'colon';
}

export function findHeadedLists(sheet: Sheet): Table[] {
  const { rows } = sheet;
  const first = rows.slice(0, 50).findIndex(isHeader);
  if (first < 0) return [];
  // A later header has no digit in it, which spares nearly every row the dictionary.
  const starts = rows.flatMap((row, i) =>
    i === first ||
    (i > first && filled(row) > 1 && !row.cells.some((cell) => /\d/.test(cell)) && isHeader(row))
      ? [i]
      : [],
  );
  const titleStarts = starts.map((start, n) => {
    let top = start;
    while (n > 0 && top - 1 > starts[n - 1] && filled(rows[top - 1]) === 1) top--;
    return n === 0 ? 0 : top;
  });
  const tables = starts.flatMap((start, n) => {
    const body = rows.slice(start + 1, titleStarts[n + 1]);
    const headed = headedRoles(rows[start]);
    const layout = layoutOf(headed) ?? 'calls';
    const roles = guessRoles(body, headed, layout);
    const isNumbered = rows[start].cells.some(
      (cell, i) => roles[i] === 'ignored' && /\d/.test(cell) && valuesOf(body, i).length > 1,
    );
    if (layout === 'stations' && (isNumbered || holdsTimes({ body, roles }))) return [];
    return listOf(sheet, layout, {
      titles: rows.slice(titleStarts[n], start),
      header: [rows[start]],
      body,
      roles,
    });
  });
  return tables.length === starts.length ? tables : [];
}

/** A list whose headings are missing, or in words that are not known. */
export function unheadedList(sheet: Sheet, layout: Layout): Table {
  const style = timeStyleOf(sheet.rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells));
  const isData = ({ cells }: Row): boolean =>
    cells.some((cell) =>
      layout === 'stations' ? readNumber(cell) !== undefined : looksLikeTime(cell, style),
    );
  const start = Math.max(0, sheet.rows.findIndex(isData));
  const hasHeader = start > 0 && filled(sheet.rows[start - 1]) > 1;
  const [titles, header] = [
    sheet.rows.slice(0, start - +hasHeader),
    hasHeader ? [sheet.rows[start - 1]] : [],
  ];
  const body = sheet.rows.slice(start);
  return listOf(sheet, layout, { titles, header, body, roles: guessRoles(body, [], layout) });
}

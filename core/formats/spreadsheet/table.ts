import { columnName } from './cells.ts';
import type { Layout, Role } from './roles.ts';
import { cellAt, type Row, type Sheet } from './sheet.ts';
import type { TimeStyle } from './times.ts';

/** One table of a sheet. In the layout `across` it is already turned, so that its stations run down. */
export interface Table {
  sheet: Sheet;
  layout: Layout;
  titles: Row[];
  header: Row[];
  body: Row[];
  roles: Role[];
  style: TimeStyle;
  /** Turned tables only: the sheet's row for each of the table's columns. */
  rowNumbers?: number[];
}

export interface SheetCall {
  place: string;
  station: string;
  code?: string;
  arr?: number;
  dep?: number;
  passes?: boolean;
  /** From the train's own origin. */
  km?: number;
}

export interface SheetTrain {
  place: string;
  id: string;
  class?: string;
  kind?: 'passenger' | 'freight';
  length?: number;
  after?: { train: string; turnaround?: number };
  days?: string;
  calls: SheetCall[];
}

export interface SheetStation {
  place: string;
  name: string;
  code?: string;
  km?: number;
  tracks?: number;
  loopLength?: number;
  tracksToNext?: 1 | 2;
}

/** Its ends are names or codes. */
export interface SheetSection {
  from: string;
  to: string;
  tracks?: 1 | 2;
  headway?: number;
}

export interface Remark {
  kind: 'read' | 'guessed' | 'skipped';
  place: string;
  message: string;
}

export interface TableReading {
  trains: SheetTrain[];
  /** In the table's order. */
  stations: SheetStation[];
  /** Where the table names both ends of each. */
  sections?: SheetSection[];
  remarks: Remark[];
}

export function rowPlace({ sheet, rowNumbers }: Table, { number }: Row): string {
  return `${sheet.place}: ${rowNumbers ? `column ${columnName(number - 1)}` : `row ${number}`}`;
}

function nameOfColumn({ rowNumbers }: Table, column: number): string {
  return rowNumbers ? `row ${rowNumbers[column]}` : `column ${columnName(column)}`;
}

export const columnPlace = (table: Table, column: number): string =>
  `${table.sheet.place}: ${nameOfColumn(table, column)}`;

export const cellPlace = (table: Table, row: Row, column: number): string =>
  `${rowPlace(table, row)}, ${nameOfColumn(table, column)}`;

/** Empty where the table has no such column. */
export const cellFor = ({ roles }: Table, row: Row, role: Role): string => cellAt(row, roles.indexOf(role));

export const headingOf = ({ header }: Pick<Table, 'header'>, column: number): string =>
  header
    .map((row) => cellAt(row, column))
    .filter(Boolean)
    .join(' ');

export const titleOf = ({ titles }: Table): string =>
  titles
    .flatMap(({ cells }) => cells.filter(Boolean))
    .join(' ')
    .slice(0, 200);

import Papa from 'papaparse';
import { plainly, refuse } from '../names.ts';
import type { GridColumn, GridEntries } from './grid.ts';

/** Cells as spreadsheets exchange them: tabs between columns, and a line for each row. */

type Heading = Pick<GridColumn<unknown>, 'title' | 'aliases'>;

/** What a spreadsheet would run. A negative number is harmless. */
const FORMULA = /^(?!-[\d.]+$)[=+\-@]/;

export function copiedText(rows: string[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n', escapeFormulae: FORMULA });
}

export function pastedRows(text: string): string[][] {
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(text.replace(/[\r\n]+$/, ''), { delimiter: '\t', quoteChar });
  const quoted = parse('"');
  // Spreadsheets leave a name such as `"Old" Mill` as it is, which is no valid quoting.
  const { data } = quoted.errors.length > 0 ? parse('\0') : quoted;
  return data.map((cells) => cells.map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, '')));
}

/** Headings are matched without their units. */
const headingOf = (text: string): string => plainly(text.replace(/[([].*[)\]]/, ''));

/** Where pasted cells land: from the given cell on, or under their own headings if the first row has them. */
export function placePaste(
  rows: string[][],
  columns: readonly Heading[],
  row: number,
  column: number,
): GridEntries {
  const titleOf = (cell: string): string | undefined =>
    columns.find(({ title, aliases = [] }) => [title, ...aliases].map(headingOf).includes(headingOf(cell)))
      ?.title;
  const headed = (rows[0] ?? []).map(titleOf);
  const hasHeadings = rows.length > 1 && headed.filter(Boolean).length * 2 > headed.length;
  const targets = hasHeadings ? headed : columns.slice(column).map(({ title }) => title);
  const entries = new Map<number, Map<string, string>>();
  for (const cells of rows.slice(hasHeadings ? 1 : 0)) {
    const placed = new Map<string, string>();
    for (const [j, cell] of cells.entries()) {
      const title = targets[j];
      if (title !== undefined) placed.set(title, cell);
      else if (cell !== '')
        refuse(
          hasHeadings
            ? `nothing was pasted: there is no column “${rows[0][j] ?? ''}” here`
            : `nothing was pasted: it has ${cells.length} columns, and there is room for ${targets.length}`,
        );
    }
    entries.set(row + entries.size, placed);
  }
  return entries;
}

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

/** Headings are matched without their units. */
const headingOf = (text: string): string => plainly(text.replace(/[([].*[)\]]/, ''));

/** The column under each cell, if this is a row of headings. */
function headingsIn(cells: string[], columns: readonly Heading[]): (string | undefined)[] | undefined {
  const titles = cells.map(
    (cell) =>
      columns.find(({ title, aliases = [] }) => [title, ...aliases].map(headingOf).includes(headingOf(cell)))
        ?.title,
  );
  return titles.filter(Boolean).length * 2 > titles.length ? titles : undefined;
}

/** Names may hold commas, so text from a CSV file is known by its headings alone. */
export function pastedRows(text: string, columns: readonly Heading[] = []): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n+$/, '');
  const [first] = lines.split('\n', 1);
  const delimiter =
    [';', ','].find(
      (mark) => first.includes(mark) && headingsIn(first.replaceAll('"', '').split(mark), columns),
    ) ?? '\t';
  const parse = (quoteChar: string): Papa.ParseResult<string[]> =>
    Papa.parse(lines, { delimiter, quoteChar });
  const quoted = parse('"');
  // Spreadsheets leave a name such as `"Old" Mill` as it is, which is no valid quoting.
  const { data } = quoted.errors.length > 0 ? parse('\0') : quoted;
  return data.map((cells) => cells.map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, '')));
}

/** Where pasted cells land: from the given cell on, or under their own headings if the first row has them. */
export function placePaste(
  rows: string[][],
  columns: readonly Heading[],
  row: number,
  column: number,
): GridEntries {
  const headed = headingsIn(rows[0] ?? [], columns);
  const targets = headed ?? columns.slice(column).map(({ title }) => title);
  const entries = new Map<number, Map<string, string>>();
  for (const cells of rows.slice(headed ? 1 : 0)) {
    const placed = new Map<string, string>();
    for (const [j, cell] of cells.entries()) {
      const title = targets[j];
      if (title !== undefined) placed.set(title, cell);
      else if (cell !== '')
        refuse(
          headed
            ? `nothing was pasted: there is no column “${rows[0][j] ?? ''}” here`
            : `nothing was pasted: it has ${cells.length} columns, and there is room for ${targets.length}`,
        );
    }
    entries.set(row + entries.size, placed);
  }
  return entries;
}

import { z } from 'zod';
import { problemsOf } from '../../railway/fields.ts';
import { InputError } from '../../railway/input-error.ts';
import type { Draft } from '../import/draft.ts';
import { OpenQuestion, type Question } from '../import/question.ts';
import type { ReadContext, Reader, Source } from '../import/reader.ts';
import { chooseRunningDay, chooseTables } from './one-day.ts';
import { isSpreadsheet, openSheets } from './open-sheets.ts';
import { readTables, type ReadTable } from './read-tables.ts';
import {
  LAYOUT_NAMES,
  ROLE_NAMES,
  type Layout,
  type Role,
  type SheetChoices,
  type TableView,
} from './roles.ts';
import type { Sheet } from './sheet.ts';
import type { Remark } from './table.ts';
import { draftOf } from './to-draft.ts';

const LAYOUTS = Object.keys(LAYOUT_NAMES) as Layout[];
const DISTANCES = ['toNext', 'fromPrevious', 'km'] as const;

const choicesSchema: z.ZodType<SheetChoices> = z.object({
  layouts: z.record(z.string(), z.enum(LAYOUTS)).optional(),
  tables: z.array(z.int().positive()).optional(),
  roles: z.record(z.string(), z.record(z.string(), z.enum(Object.keys(ROLE_NAMES) as Role[]))).optional(),
});

function choicesOf({ options }: ReadContext, sheets: Sheet[]): SheetChoices {
  const parsed = choicesSchema.safeParse(options.sheet ?? {});
  if (!parsed.success) throw new InputError(problemsOf(options.sheet, parsed.error));
  const layout = LAYOUTS.find((each) => each === options.answers?.layout);
  const forAll = layout && Object.fromEntries(sheets.map((_, i) => [i, layout]));
  return { ...parsed.data, layouts: { ...forAll, ...parsed.data.layouts } };
}

/** Reads the tables again where one has distances that could be meant in several ways. */
function readWithDistances(
  sheets: Sheet[],
  context: ReadContext,
  choices: SheetChoices,
): ReturnType<typeof readTables> {
  const found = readTables(sheets, choices);
  context.details.tables = found.tables.map(({ view }) => view);
  const roles = { ...choices.roles };
  for (const { view } of found.tables) {
    const column = view.columns.findIndex(({ role }) => role === 'distance');
    if (column < 0 || view.layout !== 'stations' || view.columns.some(({ role }) => role === 'km')) continue;
    const text = `${view.place}: column ${view.columns[column].name} could be the distance to the next station or from the one before. Which is it?`;
    const answer = context.ask({
      id: 'distances',
      text,
      choices: DISTANCES.map((value) => ({ value, label: ROLE_NAMES[value] })),
    });
    roles[view.number] = { ...roles[view.number], [column]: answer as Role };
  }
  const isAnswered = Object.keys(roles).some((number) => roles[number] !== choices.roles?.[number]);
  return isAnswered ? readTables(sheets, { ...choices, roles }) : found;
}

function summaryOf({ number, place, layout, trainCount, stationCount, columns, isUsed }: TableView): Remark {
  const counts = [
    trainCount > 0 && `${trainCount} train${trainCount === 1 ? '' : 's'}`,
    stationCount > 0 && `${stationCount} stations`,
  ];
  const isList = layout !== 'grid' && layout !== 'across';
  const roles = columns
    .filter(({ role }) => isList && role !== 'ignored')
    .map(({ name, role }) => `${name}: ${ROLE_NAMES[role].toLowerCase()}`);
  const contents = [
    counts.filter(Boolean).join(', ') || 'nothing',
    LAYOUT_NAMES[layout].toLowerCase(),
    roles.join(', '),
  ];
  return {
    kind: isUsed ? 'read' : 'skipped',
    place,
    message: `table ${number}${isUsed ? '' : ' is not used'}: ${contents.filter(Boolean).join('; ')}`,
  };
}

function noTrainsQuestion(sheets: Sheet[], remarks: Remark[]): Question {
  const causes = remarks
    .filter(({ kind }) => kind === 'skipped')
    .slice(0, 3)
    .map(({ place, message }) => `${place}: ${message}`);
  const text = `No train was found in ${sheets[0].place}${causes.length > 0 ? ` (${causes.join('; ')})` : ''}. How is it laid out?`;
  return { id: 'layout', text, choices: LAYOUTS.map((value) => ({ value, label: LAYOUT_NAMES[value] })) };
}

function requireLine(tables: ReadTable[], { options, ask }: ReadContext): void {
  const isBare = ({ view, trains }: ReadTable): boolean =>
    view.layout === 'trains' && trains.every(({ calls }) => calls.length === 2);
  if (options.line || !tables.every(isBare)) return;
  const text = `${tables[0].view.place}: a list of trains does not say which stations lie on the way, so it needs a line. Choose one (on the command line, with --line), or add a list of stations.`;
  ask({
    id: 'line',
    text,
    choices: [{ value: 'ends', label: 'Use only the stations where trains start and end' }],
  });
}

async function read(sources: Source[], context: ReadContext): Promise<Draft[]> {
  const sheets: Sheet[] = [];
  const opening: Remark[] = [];
  for (const [i, source] of sources.entries()) {
    context.progress(`Reading ${source.name}`, i / sources.length / 2);
    sheets.push(...(await openSheets(source, context, opening)));
  }
  if (sheets.every(({ rows }) => rows.length === 0))
    throw InputError.at(sources[0].name, 'every cell is empty');
  context.progress('Finding the tables', 0.5);
  const choices = choicesOf(context, sheets);
  const { tables, remarks: unread } = readWithDistances(sheets, context, choices);
  context.details.tables = tables.map(({ view }) => view);
  const ofTables = chooseTables(tables, choices.tables, context.ask);
  const used = tables.filter(({ view }) => view.isUsed);
  const remarks = [
    opening,
    unread,
    ofTables,
    chooseRunningDay(used, context.ask),
    ...used.map((table) => table.remarks),
  ].flat();
  const draft = draftOf(used);
  const isLine =
    unread.length < sheets.length &&
    used.length > 0 &&
    used.every(({ view }) => view.layout === 'stations' && view.stationCount > 1);
  if (draft.trains.length === 0 && !isLine) throw new OpenQuestion(noTrainsQuestion(sheets, remarks));
  requireLine(used, context);
  const notes = [...tables.map(({ view }) => summaryOf(view)), ...remarks].map(({ message, ...note }) => ({
    ...note,
    text: message.replace(/^[a-z]/, (letter) => letter.toUpperCase()),
  }));
  return [{ ...draft, notes }];
}

export const spreadsheetReader: Reader = {
  format: 'Spreadsheet',
  claim: (sources) => sources.filter(isSpreadsheet),
  read,
};

import { exportTimetable } from '../../../core/formats/export.ts';
import { TEMPLATES } from '../../../core/formats/spreadsheet/templates.ts';
import { writeSheet } from '../../../core/formats/spreadsheet/write-sheet.ts';
import type { FileService } from './api.ts';

const base64Of = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');

/** The work on files that may take long enough to freeze a window, and so runs on a thread of its own. */
export const CONVERSIONS: FileService = {
  exportTimetable: async ({ format, scenario, plan }) =>
    base64Of(await exportTimetable({ format, scenario, timetable: plan?.timetable })),
  writeTemplate: async ({ template, format }) => base64Of(await writeSheet(format, TEMPLATES[template])),
};

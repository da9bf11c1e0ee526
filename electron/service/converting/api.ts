import type { ExportFormat } from '../../../core/formats/export-formats.ts';
import type { Template } from '../../../core/formats/spreadsheet/templates.ts';
import type { Plan } from '../../../core/railway/plan.ts';
import type { Scenario } from '../../../core/railway/scenario.ts';

/** The part of the service that reads and writes other programs' files. Bytes travel as base64. */

export interface FileService {
  /** Without a plan, the official timetable. */
  exportTimetable(request: { format: ExportFormat; scenario: Scenario; plan: Plan | null }): Promise<string>;
  writeTemplate(request: { template: Template; format: 'csv' | 'xlsx' }): Promise<string>;
}

// Times the four sheets of each scenario: laid out as HTML, and with --pdf also saved as PDF by the built window.
// node test/bench/print.ts [--pdf] FILE_OR_FOLDER…
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { _electron } from 'playwright-core';
import { readScenarioFile } from '../../core/formats/scenario-file.ts';
import { resolveDay } from '../../core/railway/day.ts';
import { printoutHtml } from '../../core/sheets/page/printout.ts';
import { DEFAULT_PRINT_SETUP, SHEETS } from '../../core/sheets/print/options.ts';
import { printoutOf } from '../../core/sheets/print/print.ts';
import { subjectOf } from '../../core/sheets/print/subject.ts';
import { solve } from '../../core/solver/solve.ts';
import { table } from '../../electron/headless/terminal.ts';
import { findElectron } from '../../scripts/electron-binary.mjs';
import { root } from '../../scripts/run.mjs';

async function startWindow() {
  const folder = mkdtempSync(join(tmpdir(), 'meetpass-'));
  const app = await _electron.launch({
    executablePath: findElectron(),
    args: [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), root],
    env: { ...process.env, MEETPASS_DATA: folder },
  });
  const page = await app.firstWindow();
  await page.locator('header').waitFor();
  await app.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath })),
    join(folder, 'sheet.pdf'),
  );
  return {
    /** In seconds, timed in the page so that carrying the text there does not count. */
    savePdf: (job) =>
      page.evaluate(async (job) => {
        const start = performance.now();
        const reply = await globalThis.meetpass.savePdf({ ...job, suggestedName: 'sheet.pdf' });
        if (!reply.ok) throw new Error(reply.failure.message);
        return (performance.now() - start) / 1000;
      }, job),
    async close() {
      await app.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

async function timeSheets(file, window) {
  const { scenario } = readScenarioFile(file, readFileSync(file));
  const settings = { objective: 'weighted-tardiness', method: 'optimise', seconds: 0.5 } as const;
  const planned = solve(resolveDay(scenario), settings).timetable;
  const results = [];
  for (const sheet of SHEETS) {
    const start = performance.now();
    const subject = subjectOf({ scenario, planned, printedAt: new Date() });
    const printout = printoutOf(subject, { ...DEFAULT_PRINT_SETUP, sheet });
    const html = printoutHtml(printout);
    const seconds = (performance.now() - start) / 1000;
    const { name: paper, isLandscape } = printout.paper;
    const pdf = await window?.savePdf({ html, paper, isLandscape });
    results.push({ sheet, pages: printout.pages.length, seconds, pdf });
  }
  const total = (field) => results.reduce((sum, result) => sum + result[field], 0);
  results.push({ sheet: 'all four', pages: total('pages'), seconds: total('seconds'), pdf: total('pdf') });
  return results.map(({ sheet, pages, seconds, pdf }) => [
    basename(file),
    sheet,
    String(pages),
    seconds.toFixed(2),
    window ? (seconds + pdf).toFixed(2) : '',
  ]);
}

const { values, positionals } = parseArgs({ options: { pdf: { type: 'boolean' } }, allowPositionals: true });
const files = (positionals.length > 0 ? positionals : [join(root, 'examples/valley-line.json')]).flatMap(
  (path) =>
    statSync(path).isDirectory()
      ? readdirSync(path).flatMap((name) => (name.endsWith('.json') ? join(path, name) : []))
      : path,
);
const window = values.pdf ? await startWindow() : undefined;
try {
  const rows = [];
  for (const file of files) rows.push(...(await timeSheets(file, window)));
  console.log(table(['Scenario', 'Sheet', 'Pages>', 'As HTML, s>', window ? 'As PDF, s>' : ''], rows));
} finally {
  await window?.close();
}

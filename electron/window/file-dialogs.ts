import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { ScenarioReading } from '../../core/formats/scenario-file.ts';
import { openScenario, writeWhole } from '../service/files.ts';
import { parseRequest } from '../service/requests.ts';
import { safeFileName } from './file-name.ts';

/** The page never names a path: it reaches only the files that the user picks here. */

const ALL_FILES = { name: 'All files', extensions: ['*'] };
const saveRequest = z.object({ suggestedName: z.string().max(1000), text: z.string() });

let lastFolder: string | undefined;

export async function chooseScenarioFile(window: BrowserWindow): Promise<ScenarioReading | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: 'Open a scenario',
    defaultPath: lastFolder,
    properties: ['openFile'],
    filters: [{ name: 'Meetpass scenarios', extensions: ['json'] }, ALL_FILES],
  });
  if (canceled || filePaths.length === 0) return null;
  lastFolder = dirname(filePaths[0]);
  return openScenario(filePaths[0], basename(filePaths[0]));
}

export async function saveTextFile(window: BrowserWindow, request: unknown): Promise<string | null> {
  const { suggestedName, text } = parseRequest(saveRequest, request);
  const name = safeFileName(suggestedName);
  const type = extname(name).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? app.getPath('documents'), name),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
    filters: type ? [{ name: `${type.toUpperCase()} files`, extensions: [type] }, ALL_FILES] : [],
  });
  if (canceled || !filePath) return null;
  await writeWhole(filePath, text);
  lastFolder = dirname(filePath);
  return basename(filePath);
}

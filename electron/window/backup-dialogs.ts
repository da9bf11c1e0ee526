import { basename } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { Restored } from '../service/backups/api.ts';
import type { Backups } from '../service/backups/backups.ts';
import { parseRequest } from '../service/requests.ts';
import { choosePlace, namedRequest } from './file-dialogs.ts';

/** A database may be too large to pass through the page, so it is copied here, from disk to disk. */

export async function backUpToFile(
  window: BrowserWindow,
  backups: Backups,
  request: unknown,
): Promise<string | null> {
  const file = await choosePlace(window, parseRequest(namedRequest, request).suggestedName);
  if (file === null) return null;
  await backups.backUpTo(file);
  return basename(file);
}

export async function restoreFromFile(window: BrowserWindow, backups: Backups): Promise<Restored | null> {
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    title: 'Restore a backup',
    buttonLabel: 'Restore',
    properties: ['openFile'],
    filters: [
      { name: 'Meetpass backups', extensions: ['sqlite'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  return canceled || filePaths.length === 0 ? null : backups.restoreFrom(filePaths[0]);
}

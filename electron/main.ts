import { join } from 'node:path';
import { app, dialog } from 'electron';
import { Store } from '../db/store.ts';
import { createDispatch } from './service/dispatch.ts';
import { loadPages } from './service/pages.ts';
import { dataFolder, RENDERER_FOLDER, WORKER_FILE } from './service/places.ts';
import { failureOf } from './service/reply.ts';
import { readArguments } from './window/arguments.ts';
import { confineSession, confineWindows } from './window/confinement.ts';
import { openWindow } from './window/window.ts';

const { data, file } = readArguments(process.argv, process.defaultApp === true);
const folder = dataFolder(data);
const store = new Store(folder);

app.setPath('userData', folder);
// Chromium's many files stay apart from the one that matters.
app.setPath('sessionData', join(folder, 'window'));
confineWindows();

app.on('window-all-closed', () => app.quit());
app.on('will-quit', () => store.close());

app
  .whenReady()
  .then(() => {
    confineSession(loadPages(RENDERER_FOLDER));
    return openWindow(createDispatch({ store, workerFile: WORKER_FILE, startupFile: file }));
  })
  .catch((error: unknown) => {
    console.error(error);
    dialog.showErrorBox('Meetpass could not start', failureOf(error).message);
    app.exit(1);
  });

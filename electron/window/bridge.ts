import { shell, type BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Command, Reply, ServiceEvent } from '../service/api.ts';
import type { Backups } from '../service/backups/backups.ts';
import type { Dispatch } from '../service/dispatch.ts';
import { replyOf } from '../service/reply.ts';
import { parseRequest } from '../service/requests.ts';
import { backUpToFile, restoreFromFile } from './backup-dialogs.ts';
import { CHANNELS } from './channels.ts';
import { guardClosing } from './close-guard.ts';
import { HOME } from './confinement.ts';
import { chooseFiles, saveFile, saveTextFile } from './file-dialogs.ts';
import { print, savePdf } from './printing.ts';

export interface Backend {
  dispatch: Dispatch;
  backups: Backups;
  logFile: string;
}

/** The main process's side of `DesktopBridge`. Returns the way to send the page a command. */
export function connectBridge(
  window: BrowserWindow,
  { dispatch, backups, logFile }: Backend,
): (command: Command) => void {
  const contents = window.webContents;
  const send = (channel: string, message: Command | ServiceEvent): void => {
    if (!contents.isDestroyed()) contents.send(channel, message);
  };
  const sendCommand = (command: Command): void => send(CHANNELS.command, command);
  const emit = (event: ServiceEvent): void => send(CHANNELS.event, event);
  const guard = guardClosing(window, () => sendCommand('close'));

  let page = new AbortController();
  const leavePage = (): void => {
    page.abort();
    page = new AbortController();
  };
  contents.on('did-navigate', leavePage).on('render-process-gone', leavePage).on('destroyed', leavePage);

  const handle = (channel: string, answer: (...values: unknown[]) => Promise<Reply>): void =>
    contents.ipc.handle(channel, ({ senderFrame }, ...values: unknown[]) => {
      if (senderFrame?.parent !== null || !senderFrame.url.startsWith(HOME))
        throw new Error('Only the application’s own page may call');
      return answer(...values);
    });

  handle(CHANNELS.call, (method, request) => dispatch(method, request, { emit, gone: page.signal }));
  handle(CHANNELS.chooseFiles, (request) => replyOf(() => chooseFiles(window, request)));
  handle(CHANNELS.saveTextFile, (request) => replyOf(() => saveTextFile(window, request)));
  handle(CHANNELS.saveFile, (request) => replyOf(() => saveFile(window, request)));
  handle(CHANNELS.print, (job) => replyOf(() => print(window, job)));
  handle(CHANNELS.savePdf, (request) => replyOf(() => savePdf(window, request)));
  handle(CHANNELS.backUpToFile, (request) => replyOf(() => backUpToFile(window, backups, request)));
  handle(CHANNELS.restoreFromFile, () => replyOf(() => restoreFromFile(window, backups)));
  handle(CHANNELS.showLog, () => replyOf(async () => shell.showItemInFolder(logFile)));
  handle(CHANNELS.setUnsaved, (flag) =>
    replyOf(async () => guard.setUnsaved(parseRequest(z.boolean(), flag))),
  );
  handle(CHANNELS.closeWindow, () => replyOf(async () => guard.closeAnyway()));
  return sendCommand;
}

import { dialog, type BrowserWindow } from 'electron';

export interface CloseGuard {
  setUnsaved(unsaved: boolean): void;
  closeAnyway(): void;
}

/** While there is unsaved work, closing calls `ask` instead. A crashed or hung page cannot hold the window. */
export function guardClosing(window: BrowserWindow, ask: () => void): CloseGuard {
  let isUnsaved = false;
  let isHung = false;
  const setUnsaved = (unsaved: boolean): void => {
    isUnsaved = unsaved;
    window.setDocumentEdited(unsaved);
  };
  window.on('unresponsive', () => (isHung = true));
  window.on('responsive', () => (isHung = false));
  window.webContents.on('render-process-gone', () => (isUnsaved = false));
  window.webContents.on('did-navigate', () => setUnsaved(false));
  window.on('close', (event) => {
    if (!isUnsaved) return;
    event.preventDefault();
    if (!isHung) return ask();
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: 'Meetpass is not responding, and has unsaved work.',
      buttons: ['Wait', 'Close and lose it'],
      cancelId: 0,
    });
    if (choice === 1) window.destroy();
  });
  const closeAnyway = (): void => {
    isUnsaved = false;
    window.close();
  };
  return { setUnsaved, closeAnyway };
}

import { BrowserWindow, Menu } from 'electron';
import type { Dispatch } from '../service/dispatch.ts';
import { PRELOAD_FILE } from '../service/places.ts';
import { connectBridge } from './bridge.ts';
import { HOME } from './confinement.ts';
import { buildMenu } from './menu.ts';

export async function openWindow(dispatch: Dispatch): Promise<void> {
  const window = new BrowserWindow({
    title: 'Meetpass',
    width: 1366,
    height: 800,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    webPreferences: {
      preload: PRELOAD_FILE,
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  Menu.setApplicationMenu(buildMenu(connectBridge(window, dispatch)));
  await window.loadURL(HOME);
  window.show();
}

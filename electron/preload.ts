import { contextBridge, ipcRenderer } from 'electron';
import type { DesktopBridge } from './service/api.ts';
import { CHANNELS } from './window/channels.ts';

// Listeners get the message alone: Electron's event object would hand the page `ipcRenderer` itself.
const bridge: DesktopBridge = {
  call: (method, request) => ipcRenderer.invoke(CHANNELS.call, method, request),
  onEvent: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event) => listener(event)),
  onCommand: (listener) => void ipcRenderer.on(CHANNELS.command, (_, command) => listener(command)),
  chooseFiles: (request) => ipcRenderer.invoke(CHANNELS.chooseFiles, request),
  saveTextFile: (request) => ipcRenderer.invoke(CHANNELS.saveTextFile, request),
  saveFile: (request) => ipcRenderer.invoke(CHANNELS.saveFile, request),
  print: (job) => ipcRenderer.invoke(CHANNELS.print, job),
  savePdf: (request) => ipcRenderer.invoke(CHANNELS.savePdf, request),
  backUpToFile: (request) => ipcRenderer.invoke(CHANNELS.backUpToFile, request),
  restoreFromFile: () => ipcRenderer.invoke(CHANNELS.restoreFromFile),
  showLog: () => void ipcRenderer.invoke(CHANNELS.showLog),
  setUnsaved: (unsaved) => void ipcRenderer.invoke(CHANNELS.setUnsaved, unsaved),
  closeWindow: () => void ipcRenderer.invoke(CHANNELS.closeWindow),
};

contextBridge.exposeInMainWorld('meetpass', bridge);

/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  call: 'meetpass:call',
  event: 'meetpass:event',
  command: 'meetpass:command',
  chooseFiles: 'meetpass:choose-files',
  saveTextFile: 'meetpass:save-text-file',
  saveFile: 'meetpass:save-file',
  print: 'meetpass:print',
  savePdf: 'meetpass:save-pdf',
  backUpToFile: 'meetpass:back-up-to-file',
  restoreFromFile: 'meetpass:restore-from-file',
  showLog: 'meetpass:show-log',
  setUnsaved: 'meetpass:set-unsaved',
  closeWindow: 'meetpass:close-window',
} as const;

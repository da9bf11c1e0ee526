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
  setUnsaved: 'meetpass:set-unsaved',
  closeWindow: 'meetpass:close-window',
} as const;

import { Menu, type MenuItemConstructorOptions as Item } from 'electron';
import type { Command } from '../service/api.ts';

const ITEMS: Record<Exclude<Command, 'close' | 'open-waiting'>, [label: string, accelerator?: string]> = {
  new: ['&New…', 'CmdOrCtrl+N'],
  open: ['&Open…', 'CmdOrCtrl+O'],
  'open-folder': ['Open a &Folder…', 'CmdOrCtrl+Shift+F'],
  'open-example': ['Open the E&xample', 'CmdOrCtrl+Shift+O'],
  save: ['&Save', 'CmdOrCtrl+S'],
  'save-as': ['Save &As…', 'CmdOrCtrl+Shift+S'],
  duplicate: ['D&uplicate…', 'CmdOrCtrl+D'],
  rename: ['&Rename…', 'F2'],
  delete: ['&Delete…', 'CmdOrCtrl+Shift+D'],
  'export-scenario': ['&Export Scenario…', 'CmdOrCtrl+E'],
  'export-plan': ['Export &Plan…', 'CmdOrCtrl+Shift+E'],
  'export-as': ['Export T&imetable…', 'CmdOrCtrl+Shift+X'],
  templates: ['Spreadsheet Te&mplates…', 'CmdOrCtrl+Shift+M'],
  print: ['Prin&t or Save as PDF…', 'CmdOrCtrl+P'],
  undo: ['&Undo', 'CmdOrCtrl+Z'],
  redo: ['&Redo', 'CmdOrCtrl+Shift+Z'],
  'add-train': ['Add &Train…', 'CmdOrCtrl+Shift+K'],
  'show-graph': ['Train &Graph', 'CmdOrCtrl+1'],
  'show-line': ['&Line Editor', 'CmdOrCtrl+2'],
  'show-trains': ['Train &Editor', 'CmdOrCtrl+3'],
  lock: ['&Lock or Unlock the Train', 'Alt+L'],
  overrule: ['&Overrule…', 'Alt+U'],
  'draw-closure': ['&Draw a Closure', 'Alt+C'],
  generate: ['&Generate', 'CmdOrCtrl+G'],
  stop: ['&Stop', 'CmdOrCtrl+.'],
  compare: ['&Compare Methods…', 'CmdOrCtrl+Shift+G'],
  'day-report': ['&Day Report…', 'F9'],
  'follow-clock': ['Follow the &Clock, or Stop', 'Shift+F6'],
  report: ['Report a &Train', 'F6'],
  'load-reports': ['&Load Reports…', 'Shift+F7'],
  disruption: ['&Disruption…', 'F7'],
  'extra-train': ['&Extra Train…', 'F8'],
  replan: ['&Replan', 'F4'],
  'accept-plan': ['&Accept the New Plan', 'Shift+F4'],
  orders: ['Latest &Orders…', 'Shift+F8'],
  'zoom-in': ['Zoom &In', 'CmdOrCtrl+='],
  'zoom-out': ['Zoom &Out', 'CmdOrCtrl+-'],
  'zoom-fit': ['&Whole Day', 'CmdOrCtrl+0'],
  'toggle-official': ['Show or Hide the Official &Timetable', 'Alt+O'],
  'theme-system': ['As the &System', 'CmdOrCtrl+Shift+7'],
  'theme-light': ['&Light', 'CmdOrCtrl+Shift+8'],
  'theme-dark': ['&Dark', 'CmdOrCtrl+Shift+9'],
  shortcuts: ['&Keyboard Shortcuts', 'F1'],
  'back-up': ['&Back Up…'],
  restore: ['Restore a Bac&kup…'],
  about: ['&About Meetpass'],
};

/** The page takes these keys itself, so the menu only shows them. */
const PAGE_KEYS: Command[] = ['toggle-official', 'undo', 'redo', 'lock', 'overrule', 'draw-closure'];

const RULE: Item = { type: 'separator' };

/** Each item's id is its command. */
export function buildMenu(send: (command: Command) => void): Menu {
  const items = (...commands: (keyof typeof ITEMS)[]): Item[] =>
    commands.map((id) => ({
      id,
      label: ITEMS[id][0],
      accelerator: ITEMS[id][1],
      registerAccelerator: !PAGE_KEYS.includes(id),
      click: () => send(id),
    }));
  const isMac = process.platform === 'darwin';
  const file: Item[] = [
    ...items('new', 'open', 'open-folder', 'open-example'),
    RULE,
    ...items('save', 'save-as', 'duplicate', 'rename', 'delete'),
    RULE,
    ...items('export-as', 'export-scenario', 'export-plan', 'templates'),
    RULE,
    ...items('print'),
    RULE,
    ...items('back-up', 'restore'),
    RULE,
    { role: isMac ? 'close' : 'quit' },
  ];
  const edit: Item[] = [
    ...items('undo', 'redo'),
    RULE,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
    RULE,
    ...items('add-train'),
    ...items('lock', 'overrule', 'draw-closure'),
  ];
  const view: Item[] = [
    ...items('show-graph', 'show-line', 'show-trains'),
    RULE,
    ...items('zoom-in', 'zoom-out', 'zoom-fit'),
    RULE,
    ...items('toggle-official'),
    { label: 'T&heme', submenu: items('theme-system', 'theme-light', 'theme-dark') },
    RULE,
    { role: 'togglefullscreen' },
  ];
  const day: Item[] = [
    ...items('follow-clock'),
    RULE,
    ...items('report', 'load-reports', 'disruption', 'extra-train'),
    RULE,
    ...items('replan', 'accept-plan', 'orders'),
  ];
  return Menu.buildFromTemplate([
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&Timetable', submenu: items('generate', 'stop', 'compare', 'day-report') },
    { label: '&Day', submenu: day },
    { label: '&View', submenu: view },
    { label: '&Help', submenu: items('shortcuts', 'about') },
  ]);
}

import { join } from 'node:path';
import { findElectron } from '../../scripts/electron-binary.mjs';
import { root } from '../../scripts/run.mjs';

/** A packaged application, in place of the checkout. */
export interface Packaged {
  program: string;
  args?: string[];
}

/** How to start the desktop window on the data in `folder`. */
export function desktopCommand(folder: string, packaged?: Packaged) {
  return {
    executablePath: packaged?.program ?? findElectron(),
    args: [
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      ...(packaged ? (packaged.args ?? []) : [root]),
    ],
    env: { ...process.env, MEETPASS_DATA: join(folder, 'data') },
  };
}

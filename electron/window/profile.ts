import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { app } from 'electron';

function canWriteIn(folder: string): boolean {
  const probe = join(folder, `probe-${process.pid}`);
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    writeFileSync(probe, 'probe');
    rmSync(probe);
    return true;
  } catch {
    return false;
  }
}

function scratchProfile(): string | undefined {
  try {
    return mkdtempSync(join(tmpdir(), 'meetpass-'));
  } catch {
    return undefined;
  }
}

/**
 * Keeps Chromium's many files apart from the one that matters, and claims them. False if another Meetpass has
 * them: it has then been handed `file`. The claim fails in the same way on a full or read-only disk, so there
 * none is made, and the window opens to say what is wrong.
 */
export function claimProfile(dataFolder: string, file?: string): boolean {
  const own = join(dataFolder, 'window');
  const isWritable = canWriteIn(own);
  app.setPath('userData', (isWritable ? own : scratchProfile()) ?? own);
  return !isWritable || app.requestSingleInstanceLock({ file });
}

/** A later start of Meetpass, or on macOS a file opened from the Finder. */
export function onSummons(listener: (file?: string) => void): void {
  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { file } = (data ?? {}) as { file?: unknown };
    listener(typeof file === 'string' ? file : undefined);
  });
  app.on('open-file', (event, file) => {
    event.preventDefault();
    listener(file);
  });
}

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectNode, root, run } from './run.mjs';

const electron = join(root, 'node_modules/electron');

/** A closed network may leave a download hanging, so one that makes no progress for this long is given up. */
const FIRST_BYTE_SECONDS = 6;
const STALL_SECONDS = 30;

/** Unlike `require('electron')`, this never starts a download. */
export function findElectron() {
  const note = join(electron, 'path.txt');
  const binary = existsSync(note) && join(electron, 'dist', readFileSync(note, 'utf8'));
  return binary && existsSync(binary) ? binary : undefined;
}

function bytesIn(path) {
  try {
    const entry = statSync(path);
    if (!entry.isDirectory()) return entry.size;
    return readdirSync(path).reduce((sum, name) => sum + bytesIn(join(path, name)), 0);
  } catch {
    // The installer moves and removes files as it goes.
    return 0;
  }
}

/** Runs Electron's own installer, which honours its mirror and proxy settings. */
export async function downloadElectron() {
  console.error('Downloading Electron…');
  const scratch = mkdtempSync(join(tmpdir(), 'meetpass-'));
  const stalled = new AbortController();
  let [bytes, patience] = [0, FIRST_BYTE_SECONDS];
  const watch = setInterval(() => {
    const now = bytesIn(scratch) + bytesIn(join(electron, 'dist'));
    [bytes, patience] = [now, now === bytes ? patience - 1 : STALL_SECONDS];
    if (patience === 0) stalled.abort();
  }, 1000);
  await run(projectNode(), [join(electron, 'install.js')], {
    stdio: 'ignore',
    signal: stalled.signal,
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch },
  });
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  return findElectron();
}

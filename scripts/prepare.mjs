import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from './install.mjs';
import { fail, projectNode, root, run } from './run.mjs';

const SOURCES = [
  'core',
  'db',
  'electron',
  'renderer',
  'examples',
  'scripts',
  'package.json',
  'package-lock.json',
];

function* describe(path) {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (entry?.isDirectory()) for (const name of readdirSync(path).sort()) yield* describe(join(path, name));
  else if (entry) yield `${path} ${entry.size} ${entry.mtimeMs}`;
}

/** Changes when a source file is added, changed or removed. */
export function fingerprint(folder) {
  const lines = SOURCES.flatMap((source) => [...describe(join(folder, source))]);
  return createHash('sha256').update(lines.join('\n')).digest('hex');
}

/** Installs and builds, where either is out of date. */
export async function prepare({ alwaysBuild = false } = {}) {
  await ensureInstalled();
  const stamp = join(root, 'dist/.built-from');
  const sources = fingerprint(root);
  if (!alwaysBuild && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  console.error('Building Meetpass…');
  rmSync(stamp, { force: true });
  if ((await run(projectNode(), ['scripts/bundle.mjs'])) !== 0) fail('The build failed.');
  writeFileSync(stamp, sources);
}

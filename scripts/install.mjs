import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fail, PACKAGED_NODE, root, run } from './run.mjs';

const packagesIn = (file) => JSON.parse(readFileSync(file, 'utf8')).packages;

/** npm lists what it has installed once it has finished, so a broken-off install is not current either. */
export function isInstalled(folder) {
  const record = join(folder, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  return Object.entries(packagesIn(join(folder, 'package-lock.json'))).every(([path, wanted]) =>
    installed[path] ? installed[path].version === wanted.version : path === '' || wanted.optional,
  );
}

async function npm(...args) {
  const cli = process.env.npm_execpath;
  // Warnings about engines are hidden: they concern the system's Node, on which the tools do not run.
  // `--no-global`, since `npm install --global` passes its settings on to the scripts that it runs.
  const all = [...args, '--no-global', '--no-audit', '--no-fund', '--loglevel=error'];
  const stdio = ['inherit', 2, 2];
  const code = cli?.endsWith('npm-cli.js')
    ? await run(process.execPath, [cli, ...all], { stdio })
    : await run('npm', all, { stdio, shell: process.platform === 'win32' });
  if (code !== 0) fail('The packages could not be installed; npm says why above.');
}

/** Asked for a global install from git, npm links to its temporary clone, which it then deletes. */
function isDoomedClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(root).startsWith('git-clone')) return false;
  const link = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/meetpass');
  return existsSync(link) && realpathSync(link) === realpathSync(root);
}

export async function ensureInstalled() {
  if (isDoomedClone()) fail('To install Meetpass globally from git, add --install-links to the command.');
  if (!isInstalled(root)) {
    console.error('Installing the packages that Meetpass needs…');
    // Not `npm ci`, which would delete Electron's binary and, on Windows, try to delete the running Node.
    // No scripts: npm would run node-gyp, which needs Python and a compiler, though better-sqlite3 comes built.
    await npm('install', '--no-save', '--include=dev', '--ignore-scripts');
  }
  // The one script that is needed: it fetches the Node binary for this platform.
  if (!existsSync(PACKAGED_NODE)) await npm('rebuild', 'node');
}

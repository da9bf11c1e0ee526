// The scripts start on a fresh clone: they may use Node 20 and nothing from node_modules.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const PACKAGED_NODE = join(
  root,
  'node_modules/node/bin',
  process.platform === 'win32' ? 'node.exe' : 'node',
);

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const parent = process.ppid;

/** npm passes a signal to the shell that it started, which may die without passing it on. */
function hasLostNpm() {
  return process.env.npm_lifecycle_event !== undefined && process.ppid !== parent;
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Resolves with the exit code. A signal is passed on to the program, and then ends this script too. */
export function run(program, args, options = {}) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: root, stdio: 'inherit', ...options });
    let isStopping = false;
    const forward = (signal) => {
      isStopping = true;
      child.kill(signal);
    };
    const watch = setInterval(() => !isStopping && hasLostNpm() && forward('SIGTERM'), 500);
    const finish = (code) => {
      clearInterval(watch);
      for (const signal of STOP_SIGNALS) process.off(signal, forward);
      if (isStopping) process.exit(code);
      resolve(code);
    };
    for (const signal of STOP_SIGNALS) process.on(signal, forward);
    child.on('exit', (code, signal) => finish(code ?? 128 + constants.signals[signal]));
    child.on('error', (error) => {
      if (error.name !== 'AbortError') console.error(error.message);
      finish(1);
    });
  });
}

/** The Node that the project installs as a package, because its tools and its database need a recent one. */
export function projectNode() {
  if (existsSync(PACKAGED_NODE)) return PACKAGED_NODE;
  if (parseInt(process.versions.node) >= 24) return process.execPath;
  return fail('The packaged Node is missing. Use Node 24, or run "npm rebuild node --ignore-scripts=false".');
}

export function isOnPath(program) {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

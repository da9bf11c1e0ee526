import { join } from 'node:path';
import { downloadElectron, findElectron } from './electron-binary.mjs';
import { prepare } from './prepare.mjs';
import { hasDisplay, projectNode, root, run } from './run.mjs';

/** Electron fails at once where it lacks a library, its sandbox or a working display. */
const STARTUP_MS = 10_000;

const args = process.argv.slice(2);
// npm moves to the project's folder, but file names are meant from where the user typed them.
const cwd = process.env.INIT_CWD ?? process.cwd();

/** Runs the desktop window to its end, or returns the reason why it cannot be had. */
async function runWindow() {
  if (!hasDisplay()) return 'there is no display';
  const electron = findElectron() ?? (await downloadElectron());
  if (!electron) return 'Electron could not be downloaded';
  // Chromium refuses to run as root with its sandbox.
  const switches = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Some editors' terminals set this, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const start = performance.now();
  const code = await run(electron, [...switches, root, ...args], { cwd, env });
  if (code !== 0 && performance.now() - start < STARTUP_MS) return 'Electron could not start';
  process.exitCode = code;
  return undefined;
}

function serve(...more) {
  const command = [join(root, 'bin/meetpass.mjs'), 'serve', ...more, ...args];
  // The server stops when the channel closes, so it cannot outlive this script.
  return run(projectNode(), command, { cwd, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
}

await prepare();
if (args.some((arg) => /^(--port|--no-open|--help|-h)(=|$)/.test(arg))) {
  process.exitCode = await serve();
} else {
  const obstacle = await runWindow();
  if (obstacle) {
    console.error(`The desktop window cannot open: ${obstacle}. Serving the same application for a browser.`);
    process.exitCode = await (hasDisplay() ? serve() : serve('--no-open'));
  }
}

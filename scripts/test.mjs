import { prepare } from './prepare.mjs';
import { hasDisplay, isOnPath, projectNode, run } from './run.mjs';

await prepare();
const vitest = [projectNode(), 'node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)];
const screen = ['xvfb-run', '-a', '-s', '-screen 0 1920x1080x24'];
const [program, ...args] = !hasDisplay() && isOnPath('xvfb-run') ? [...screen, ...vitest] : vitest;
process.exitCode = await run(program, args);

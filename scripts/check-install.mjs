// Installs the last commit outside the checkout, from `npm pack` and from a git URL, and runs `solve` and `serve`.
// node scripts/check-install.mjs [NODE…]    By default under this Node and the packaged one. Needs the registry.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { PACKAGED_NODE, root } from './run.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'meetpass-install-'));

const output = (program, args, options) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], ...options }).trim();

function pack() {
  const clone = join(scratch, 'clone');
  output('git', ['clone', '--quiet', root, clone]);
  output('npm', ['pack', '--loglevel=error', '--pack-destination', scratch], { cwd: clone });
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
}

async function checkServe(meetpass, options) {
  const args = ['serve', '--no-open', '--data', 'data'];
  const server = spawn(meetpass, args, { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'close');
  try {
    const { value: url } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    assert.ok(url, 'serve printed no address');
    assert.match(await (await fetch(url)).text(), /<title>Meetpass/);
    const headers = { Authorization: `Bearer ${new URL(url).searchParams.get('token')}` };
    const call = async (method, request) => {
      const response = await fetch(new URL(`/api/${method}`, url), {
        method: 'POST',
        headers,
        body: JSON.stringify(request),
      });
      const reply = await response.json();
      assert.ok(reply.ok, reply.failure?.message);
      return reply.value;
    };
    const { id } = await call('saveScenario', { scenario: await call('exampleScenario'), plan: null });
    assert.ok((await call('loadScenario', { id })).scenario.trains.length > 0);
  } finally {
    server.kill();
    await ended;
  }
}

async function check(node, source) {
  const cwd = mkdtempSync(join(scratch, 'use-'));
  const options = { cwd, env: { ...process.env, PATH: [dirname(node), process.env.PATH].join(delimiter) } };
  output(
    'npm',
    [
      'install',
      '--global',
      '--install-links',
      '--prefix',
      cwd,
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
      source,
    ],
    options,
  );
  const meetpass = join(cwd, 'bin/meetpass');
  const example = join(cwd, 'lib/node_modules/meetpass/examples/valley-line.json');
  output(meetpass, ['solve', example, '--time', '1', '--out', 'plan.json'], options);
  assert.equal(JSON.parse(output(meetpass, ['check', example, 'plan.json', '--json'], options)).valid, true);
  await checkServe(meetpass, options);
  console.log(`ok: Node ${output('node', ['--version'], options)}, from ${source}`);
}

try {
  const nodes =
    process.argv.length > 2
      ? process.argv.slice(2).map((path) => resolve(path))
      : [process.execPath, PACKAGED_NODE];
  for (const source of [pack(), `git+${pathToFileURL(root)}`])
    for (const node of nodes) await check(node, source);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

import type { Reporter, TestModule } from 'vitest/node';

/** A test skips where it lacks a browser or data. CI has both, so there a skip means that it went untested. */
export class NoSkipsInCi implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    if (!process.env.CI) return;
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const test of skipped) console.error(`Skipped, which CI does not allow: ${test.fullName}`);
    if (skipped.length > 0) process.exitCode = 1;
  }
}

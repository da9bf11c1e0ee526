import type { Reporter, TestModule } from 'vitest/node';

/** Says why tests were skipped. CI lacks no browser or data, so there a skip fails the run. */
export class NoSkipsInCi implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const lines = new Set<string>();
    for (const module of modules) {
      for (const test of module.children.allTests('skipped')) {
        const result = test.result();
        const reason = result.state === 'skipped' && result.note;
        if (reason || process.env.CI)
          lines.add(`Skipped in ${module.relativeModuleId}: ${reason || test.fullName}`);
      }
    }
    for (const line of lines) console.error(line);
    if (lines.size > 0 && process.env.CI) {
      console.error('CI does not allow a skipped test.');
      process.exitCode = 1;
    }
  }
}

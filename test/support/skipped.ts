/** Ends a run with the reasons for which tests were skipped, since Vitest's own summary only counts them. */
export default class SkippedReporter {
  onTestRunEnd(modules) {
    const counts = new Map();
    for (const test of modules.flatMap((module) => [...module.children.allTests("skipped")])) {
      const { note } = test.result();
      if (note) counts.set(note, (counts.get(note) ?? 0) + 1);
    }
    for (const [reason, count] of counts) console.log(`${count} skipped: ${reason}`);
  }
}

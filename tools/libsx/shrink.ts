import type { Statement, SxProgram } from './program.js';

/** Statements refer to each other by index, so one that goes leaves this in its place. */
export const BLANK: Statement = ['SyncDisplay'];

/** Blanks as many statements as it can while `stillFails`, in runs that halve. */
export async function shrinkProgram(
  program: SxProgram,
  stillFails: (candidate: SxProgram) => Promise<boolean>,
): Promise<SxProgram> {
  let smallest = program;
  for (const run of [16, 4, 1]) {
    for (let end = program.statements.length; end > 0; end -= run) {
      const statements = smallest.statements.map((statement, index, all) =>
        index >= end - run && index < end && !isNeeded(all, index) ? BLANK : statement,
      );
      const candidate = { ...program, statements };
      if (
        statements.some((statement, index) => statement !== smallest.statements[index]) &&
        (await stillFails(candidate))
      )
        smallest = candidate;
    }
  }
  return smallest;
}

function isNeeded(statements: readonly Statement[], index: number): boolean {
  return (
    /^(OpenDisplay|ShowDisplay|SetForm|MakeWindow|routine)$/.test(statements[index][0]) ||
    JSON.stringify(statements).includes(`{"result":${index}}`)
  );
}

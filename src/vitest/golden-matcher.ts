import { AsyncLocalStorage } from 'node:async_hooks';
import { basename, dirname, join, relative } from 'node:path';
import type { RunnerTask, RunnerTestCase, RunnerTestFile } from 'vitest';
import * as vitest from 'vitest';
import type { Image } from '../formats/image.js';
import { crc32 } from '../formats/png-chunks.js';
import { checkInTest, describeFailure, type GoldenOptions, isSwitchedOn, toImage } from '../snapshot/assert-golden.js';
import { Failures } from '../snapshot/failures.js';
import { goldenPath } from '../snapshot/golden.js';
import { pruneGoldens, unusedGoldens } from '../snapshot/golden-folder.js';
import { collisionKey, describeCollision } from '../snapshot/names.js';
import { isFailure } from '../snapshot/result.js';
import { logSafe, printable, quoted } from '../snapshot/wording.js';
import { InputError } from '../support/input-error.js';
import type { Verdict } from './lint-matcher.js';

/** What vitest tells a matcher, as far as we use it. */
interface MatcherContext {
  readonly isNot: boolean;
  readonly testPath?: string;
  readonly task?: Readonly<RunnerTestCase>;
  readonly snapshotState?: object;
}

interface Claim {
  readonly name: string;
  readonly test?: RunnerTestCase;
  readonly attempt: string;
  /** A checksum of the pixels, taken only in an update. */
  readonly pixels?: number;
}

/** One run of one test file. */
class FileRun {
  readonly claims = new Map<string, Claim>();
  readonly goldens = new Set<string>();
  readonly unnamed = new Map<RunnerTestCase, { attempt: string; count: number }>();
}

export class GoldenMatcher {
  /** The global `expect` loses track of concurrent tests after an await, and this does not. */
  private readonly running = new AsyncLocalStorage<RunnerTestCase>();
  private readonly runs = new WeakMap<object, FileRun>();

  addHooks(): void {
    try {
      // vitest reads a hook's first parameter as a list of fixtures.
      // biome-ignore lint/correctness/noEmptyPattern: we want none of them
      vitest.afterAll(({}, suite) => suite && this.finishFile(suite.file));
      vitest.aroundEach?.((runTest, { task }) => this.running.run(task, runTest));
    } catch {
      // Imported from inside a test, where it is too late for hooks. Matching works without them.
    }
  }

  match(
    context: MatcherContext,
    picture: unknown,
    givenName: string | undefined,
    options: GoldenOptions = {},
  ): Verdict {
    const { isNot, testPath = 'tests' } = context;
    const image = toImage(picture);
    const test = this.running.getStore() ?? (context.task?.concurrent ? undefined : context.task);
    const run = this.runOf((test ?? context.task)?.file ?? context.snapshotState ?? context);
    const name = givenName ?? nextName(run, test);
    const golden = goldenPath(options.folder ?? defaultFolder(testPath), name);
    const update = !isNot && (options.update ?? (isUpdating(context) || isSwitchedOn('XSTILL_UPDATE')));
    claim(run, golden, { name, test, attempt: attemptOf(test), pixels: update ? checksum(image) : undefined });
    const failures = isNot ? undefined : new Failures(options.failures);
    const place = { file: relative('.', testPath) };
    const result = checkInTest({ name, golden, image, compare: options, update, failures, place });
    if (result.status === 'written') console.log(logSafe(`written ${printable(golden)}: ${result.message}`));
    // Without a golden to differ from, a negated match fails too.
    if (isFailure(result) && !(isNot && result.status === 'differs')) {
      return { pass: isNot, message: () => describeFailure(result, 'run vitest with -u') };
    }
    return { pass: !isFailure(result), message: () => logSafe(`the picture matches ${printable(golden)}`) };
  }

  private runOf(file: object): FileRun {
    const run = this.runs.get(file) ?? new FileRun();
    this.runs.set(file, run);
    return run;
  }

  /** A test that was skipped, filtered out or cut short by a failure may have goldens that nobody asked for. */
  private finishFile(file: RunnerTestFile): void {
    if (!hasPassedWhole(file)) return;
    const folder = defaultFolder(file.filepath);
    const used = [...this.runOf(file).goldens].filter((golden) => relative(folder, dirname(golden)) === '');
    const unused = unusedGoldens(folder, new Set(used.map((golden) => basename(golden))));
    const pruned = new Set(isSwitchedOn('XSTILL_PRUNE') ? pruneGoldens(unused) : []);
    const lines = unused.map((golden) => `${pruned.has(golden) ? 'pruned' : 'unused'} ${printable(golden)}`);
    if (!isSwitchedOn('XSTILL_PRUNE')) lines.push('Remove unused goldens with XSTILL_PRUNE=1.');
    if (unused.length > 0) console.log(logSafe(lines.join('\n')));
  }
}

function defaultFolder(testPath: string): string {
  return relative('.', join(dirname(testPath), 'golden', basename(testPath)));
}

/** Only `vitest -u` counts. vitest's own mode of writing new snapshots would let a missing golden pass. */
function isUpdating({ snapshotState }: MatcherContext): boolean {
  const state = snapshotState as { snapshotUpdateState?: string; _updateSnapshot?: string } | undefined;
  return (state?.snapshotUpdateState ?? state?._updateSnapshot) === 'all';
}

function hasPassedWhole(task: RunnerTask): boolean {
  if (task.type === 'test') return task.result?.state === 'pass' && !task.fails;
  return task.mode !== 'skip' && task.result?.state !== 'fail' && task.tasks.every(hasPassedWhole);
}

function attemptOf(test: RunnerTestCase | undefined): string {
  return `${test?.result?.repeatCount ?? 0} ${test?.result?.retryCount ?? 0}`;
}

function titleOf(task: RunnerTask): string {
  return task.suite ? `${titleOf(task.suite)} ${task.name}` : task.name;
}

/** The test's title, numbered from its second picture on. Each retry counts afresh. */
function nextName({ unnamed }: FileRun, test: RunnerTestCase | undefined): string {
  if (!test) throw new InputError("it is not known which test this is, so name the golden: toMatchGolden('name')");
  const attempt = attemptOf(test);
  const last = unnamed.get(test);
  const count = last?.attempt === attempt ? last.count + 1 : 1;
  unnamed.set(test, { attempt, count });
  return count === 1 ? titleOf(test) : `${titleOf(test)} ${count}`;
}

function checksum({ width, data }: Image): number {
  return crc32(data) ^ width;
}

/** Tests may share a golden, but in an update the last of two different pictures would silently win. */
function claim({ claims, goldens }: FileRun, golden: string, mine: Claim): void {
  const key = collisionKey(golden);
  const earlier = claims.get(key);
  if (earlier) {
    const isRetry = earlier.test === mine.test && earlier.attempt !== mine.attempt;
    const disagrees = earlier.pixels !== undefined && mine.pixels !== undefined && earlier.pixels !== mine.pixels;
    if (earlier.name.normalize('NFC') !== mine.name.normalize('NFC') || (disagrees && !isRetry)) {
      const owner = earlier.test ? `the test ${quoted(titleOf(earlier.test))}` : 'another test';
      throw new InputError(logSafe(describeCollision(mine.name, earlier.name, owner)));
    }
  }
  claims.set(key, { ...mine, pixels: mine.pixels ?? earlier?.pixels });
  goldens.add(golden);
}

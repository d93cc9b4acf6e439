import { resolve } from 'node:path';
import { Failures, type Pending } from '../../snapshot/failures.js';
import { ReviewServer } from '../../snapshot/review-server.js';
import { counted, printable, quoted } from '../../snapshot/wording.js';
import { didYouMean, InputError } from '../../support/input-error.js';
import { Terminal } from '../terminal.js';

const NOTHING_PENDING = 'No failure is waiting. Run "xstill check" or your tests first, in this folder.';

export async function review(flags: { readonly failures: string; readonly port?: number }): Promise<number> {
  const terminal = new Terminal();
  const failures = new Failures(flags.failures);
  const { length } = failures.pending();
  if (length === 0) {
    terminal.out(NOTHING_PENDING);
    return 0;
  }
  const server = new ReviewServer(failures);
  server.accepted.on((pending) => terminal.out(describeAccepted(pending)));
  const address = await server.listen(flags.port ?? 0);
  const stopped = new Promise((done) => process.once('SIGINT', done).once('SIGTERM', done));
  terminal.out(`Review ${counted(length, 'failure')} at ${address}\nPress Ctrl+C to stop.`);
  await stopped;
  server.close();
  return 0;
}

export function accept(names: readonly string[], flags: { readonly failures: string; readonly all?: boolean }): number {
  const terminal = new Terminal();
  const failures = new Failures(flags.failures);
  const pending = failures.pending();
  if (Boolean(flags.all) === names.length > 0) {
    const waiting = pending.map(({ name }) => `\n  ${printable(name)}`).join('');
    throw new InputError(`give either names or --all. ${waiting ? `These are waiting:${waiting}` : NOTHING_PENDING}`);
  }
  if (flags.all && pending.length === 0) terminal.out(NOTHING_PENDING);
  // Every name is looked up before anything is written.
  for (const failure of new Set(flags.all ? pending : names.flatMap((name) => findPending(pending, name)))) {
    failures.accept(failure);
    terminal.out(describeAccepted(failure));
  }
  return 0;
}

function describeAccepted({ name, golden }: Pending): string {
  return `accepted ${printable(name)} as ${printable(golden)}`;
}

/** By a snapshot's name, by its golden's path, or all the snapshots of a scene by the scene's name. */
function findPending(pending: readonly Pending[], typed: string): Pending[] {
  const wanted = typed.normalize('NFC');
  const exact = pending.filter(({ name, golden }) => {
    return [name, `${name}.png`].some((text) => text.normalize('NFC') === wanted) || resolve(golden) === resolve(typed);
  });
  const found = exact.length > 0 ? exact : pending.filter(({ name }) => name.startsWith(`${wanted}.`));
  if (new Set(found.map(({ name }) => name)).size < found.length) {
    const paths = found.map(({ golden }) => `\n  ${printable(golden)}`).join('');
    throw new InputError(`${quoted(typed)} is in several golden folders; give one of these paths:${paths}`);
  }
  if (found.length > 0) return found;
  const hint =
    pending.length > 0
      ? didYouMean(
          wanted,
          pending.map(({ name }) => name),
        )
      : `. ${NOTHING_PENDING}`;
  throw new InputError(`there is no failure named ${quoted(typed)}${hint}`);
}

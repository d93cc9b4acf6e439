import type { Layout } from '../formats/layout.js';
import { formatFinding, type LintFinding, lintLayout, lintScreen, type Resizable } from '../snapshot/layout/lint.js';
import { counted, logSafe } from '../snapshot/wording.js';
import type { Size } from '../support/geometry.js';
import { InputError } from '../support/input-error.js';

export interface Verdict {
  readonly pass: boolean;
  message(): string;
}

export function toPassLint(subject: unknown, options: { readonly sizes?: readonly Size[] } = {}): Verdict {
  const findings = lint(subject, options.sizes);
  const lines = [`the layout has ${counted(findings.length, 'problem')}`, ...findings.map(formatFinding)];
  return { pass: findings.length === 0, message: () => logSafe(lines.join('\n  ')) };
}

function lint(subject: unknown, sizes: readonly Size[] | undefined): LintFinding[] {
  const { layout = subject } = (subject ?? {}) as { layout?: unknown };
  if (typeof layout === 'function') return lintScreen(subject as Resizable, { sizes });
  if (sizes) throw new InputError('only a screen can be linted at other sizes');
  if (Array.isArray((layout as Layout | undefined)?.windows)) return lintLayout(layout as Layout);
  throw new InputError('expected a screen, a picture from screen.capture(), or a layout');
}

import { basename } from 'node:path';
import type { Image } from '../../formats/image.js';
import { decodePng } from '../../formats/png-file.js';
import { compareImages } from '../../snapshot/compare.js';
import { comparisonResult } from '../../snapshot/golden.js';
import type { CompareOptions } from '../../snapshot/options.js';
import { formatJson } from '../../snapshot/reports/json.js';
import { printable } from '../../snapshot/wording.js';
import { readBytes, writeAtomically } from '../../support/files.js';
import { terminalFor, writeDocument } from '../outputs.js';

export interface DiffFlags extends CompareOptions {
  readonly out?: string;
  readonly json?: string;
}

export function diff(first: string, second: string, flags: DiffFlags): number {
  const terminal = terminalFor(flags);
  const read = (file: string): Image => decodePng(readBytes(file), file);
  const comparison = compareImages(read(first), read(second), flags);
  const { matches, message, changes } = comparison;
  terminal.out(matches ? `The images match${message && `: ${message}`}.` : [message, ...changes].join('\n  '));
  if (flags.out !== undefined) {
    writeAtomically(flags.out, comparison.diffImage().toPng());
    terminal.out(`diff: ${printable(flags.out)}`);
  }
  if (flags.json !== undefined) {
    const result = comparisonResult(
      { name: basename(second), golden: first, actual: second, diff: flags.out },
      comparison,
    );
    writeDocument(flags.json, formatJson({ results: [result], unused: [], pruned: [] }));
  }
  return matches ? 0 : 1;
}

import { createHash } from 'node:crypto';
import { asBuffer } from '../../formats/png-chunks.js';
import { PngFile } from '../../formats/png-file.js';
import { assetPath, readBytes } from '../../support/files.js';
import type { Rect } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import { readText } from '../../support/text.js';
import { walkLayout } from '../layout/walk.js';
import { isFailure, type Result, type Run } from '../result.js';
import { inertJson, parseRun, runDocument } from './json.js';

/** How many bytes of pictures a page holds. Those of passing snapshots are a courtesy, and get less room. */
const PICTURE_BYTES = { failed: 128 * 2 ** 20, passed: 4 * 2 ** 20 };

const DATA_START = '<script type="application/json" id="run">';

interface Picture {
  /** The file in Base64. */
  readonly png: string;
  readonly width: number;
  readonly height: number;
  readonly outlines: readonly (Rect & { readonly path: string; readonly class: string })[];
}

/** A result with the contents of its files, so that it can travel to another machine. */
export interface Illustrated extends Result {
  readonly pictures?: { readonly [Kind in 'golden' | 'actual' | 'diff']?: Picture };
}

export function illustrate(run: Run): Run<Illustrated> {
  const room = { ...PICTURE_BYTES };
  const results = run.results.map((result) => {
    const kind = isFailure(result) ? 'failed' : 'passed';
    if (room[kind] <= 0) return result;
    const pictures = { golden: picture(result.golden), actual: picture(result.actual), diff: picture(result.diff) };
    room[kind] -= JSON.stringify(pictures).length;
    return { ...result, pictures };
  });
  return { ...run, results };
}

function picture(file: string | undefined): Picture | undefined {
  if (file === undefined) return undefined;
  try {
    const bytes = readBytes(file);
    const png = new PngFile(bytes);
    const outlines = walkLayout(png.layout()).map(({ path, node }) => {
      return { path, class: node.class, x: node.x, y: node.y, width: node.width, height: node.height };
    });
    return { png: asBuffer(bytes).toString('base64'), width: png.width, height: png.height, outlines };
  } catch (error) {
    // The result already says that the file is missing or damaged.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** One self-contained page. With `canAccept` it has accept buttons, which post to the address that served it. */
export function formatHtml(run: Run<Illustrated>, canAccept = false): string {
  const [body, style, ...scripts] = ['page.html', 'page.css', 'stage.js', 'page.js'].map((name) =>
    readText(assetPath(`report/${name}`)),
  );
  // A page of one file cannot import, so the modules are joined.
  const script = scripts.join('\n').replace(/^import .*\n|^export /gm, '');
  const policy = [
    "default-src 'none'",
    'img-src data:',
    "style-src 'unsafe-inline'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    ...(canAccept ? ["connect-src 'self'"] : []),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<link rel="icon" href="data:,">
<title>xstill</title>
<style>${style}</style>
</head>
<body>
${body}
${DATA_START}${inertJson({ ...runDocument(run), canAccept })}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

/** The run that a page shows. */
export function parseHtml(page: string, file: string): Run<Illustrated> {
  const start = page.indexOf(DATA_START);
  return parseRun(start < 0 ? '' : page.slice(start + DATA_START.length, page.indexOf('</script>', start)), file);
}

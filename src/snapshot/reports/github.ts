import { relative, sep } from 'node:path';
import { formatPlace } from '../../support/input-error.js';
import { describeTally, detailLines, isFailure, type Result, type Run } from '../result.js';
import { atMost, logSafe, printable } from '../wording.js';
import { escapeMarkup } from './markup.js';

/** GitHub drops a step summary that is larger than 1 MiB. */
const MOST_SUMMARY_BYTES = 900_000;
const MOST_UNUSED_SHOWN = 50;

/** A workflow command for each failure and each unused golden. GitHub wants paths from the top of `workspace`. */
export function githubAnnotations({ results, unused }: Run, workspace: string): string[] {
  const pathOf = (file: string | undefined): string | undefined =>
    file && relative(workspace, file).replaceAll(sep, '/');
  const errors = results.filter(isFailure).map((result) => {
    const { file, line, column } = result.place ?? {};
    const properties = { file: pathOf(file), line, col: column, title: `xstill: ${result.name}` };
    return command('error', properties, [...(result.message ?? '').split('\n'), ...detailLines(result)]);
  });
  const warnings = unused.map((file) => command('warning', { file: pathOf(file) }, ['No scene uses this golden.']));
  return [...errors, ...warnings];
}

function command(name: string, properties: Record<string, string | number | undefined>, lines: string[]): string {
  const encode = (text: string, special: RegExp): string =>
    logSafe(printable(text)).replace(special, encodeURIComponent);
  const list = Object.entries(properties).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${encode(String(value), /[%:,]/g)}`,
  );
  return `::${name} ${list.join(',')}::${lines.map((line) => encode(line, /%/g)).join('%0A')}`;
}

/** The step summary. Users' text goes in HTML blocks without blank lines, where Markdown means nothing. */
export function githubSummary({ results, unused, shard }: Run): string {
  const heading = `### xstill${shard ? ` (shard ${shard.index}/${shard.count})` : ''}: ${describeTally(results)}`;
  const notable = results.filter(({ message }) => message !== undefined);
  const rows: string[] = [];
  let size = 0;
  for (const result of [...notable.filter(isFailure), ...notable.filter((other) => !isFailure(other))]) {
    const row = summaryRow(result);
    size += Buffer.byteLength(row);
    if (size > MOST_SUMMARY_BYTES) break;
    rows.push(row);
  }
  const blocks = [heading];
  if (rows.length > 0) {
    blocks.push(
      ['<table>', '<tr><th>Snapshot</th><th>Status</th><th>Details</th></tr>', ...rows, '</table>'].join('\n'),
    );
  }
  if (rows.length < notable.length) blocks.push(`And ${notable.length - rows.length} more.`);
  if (unused.length > 0) {
    blocks.push(`<p>Goldens that no scene uses:<br>${atMost(unused, MOST_UNUSED_SHOWN).map(code).join('<br>')}</p>`);
  }
  return `${blocks.join('\n\n')}\n\n`;
}

function summaryRow({ name, status, message = '', changes = [], place = {} }: Result): string {
  const lines = [status === 'error' ? `${formatPlace(place)}: ${message}` : message, ...atMost(changes, 5)];
  return `<tr><td>${code(name)}</td><td>${status}</td><td>${lines.map(code).join('<br>')}</td></tr>`;
}

/** Inside `code`, GitHub makes no links, mentions or emoji of the text. */
function code(text: string): string {
  return `<code>${escapeMarkup(text)}</code>`;
}

import { formatPlace } from '../../support/input-error.js';
import { detailLines, isFailure, type Result, type Run, tally } from '../result.js';
import { escapeMarkup } from './markup.js';

export function formatJunit({ results }: Run): string {
  const { differs, missing, error } = tally(results);
  const totals = attributes({ name: 'xstill', tests: results.length, failures: differs + missing, errors: error });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...results.map(testCase),
    '  </testsuite>',
    '</testsuites>',
    '',
  ].join('\n');
}

function testCase(result: Result): string {
  const { name, status, message, place = {} } = result;
  const start = `    <testcase ${attributes({ name, classname: place.file ?? 'xstill', file: place.file, line: place.line })}`;
  if (message === undefined) return `${start}/>`;
  const heading = status === 'error' ? `${formatPlace(place)}: ${message}` : message;
  const text = escapeMarkup([heading, ...detailLines(result)].join('\n')).replaceAll('&#10;', '\n');
  const tag = !isFailure(result) ? 'system-out' : status === 'error' ? 'error' : 'failure';
  const details = isFailure(result) ? ` ${attributes({ type: status, message })}` : '';
  return `${start}>\n      <${tag}${details}>${text}</${tag}>\n    </testcase>`;
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${escapeMarkup(String(value))}"`))
    .join(' ');
}

import { loadPackage } from '../support/load-package.js';
import { deflate } from './deflate.js';
import type { Layout, LayoutNode } from './layout.js';
import { asBuffer, type Chunk } from './png-chunks.js';

const VERSION = 1;
const KEYWORD = 'xstill\0';
/** After the keyword: compressed, with zlib, no language, no translated keyword. */
const PREFIX = `${KEYWORD}\x01\0\0\0`;
const MAX_JSON_BYTES = 64 * 2 ** 20;
const MAX_DEPTH = 1000;

/** The text chunk that holds the layout. It is written without one too, since it marks a file as ours. */
export function layoutChunk(layout: Layout | undefined): Chunk {
  const json = new TextEncoder().encode(JSON.stringify({ version: VERSION, layout }));
  return { type: 'iTXt', data: Buffer.concat([Buffer.from(PREFIX, 'latin1'), deflate([{ bytes: json, times: 1 }])]) };
}

export function isLayoutChunk({ type, data }: Chunk): boolean {
  return type === 'iTXt' && asBuffer(data).toString('latin1', 0, KEYWORD.length) === KEYWORD;
}

/** The layout only explains a difference, so one that is damaged or of a later version counts as absent. */
export function readLayout(chunks: readonly Chunk[]): Layout | undefined {
  const data = chunks.find(isLayoutChunk)?.data;
  if (!data) return undefined;
  try {
    const { inflateSync } = loadPackage<typeof import('node:zlib')>('node:zlib');
    const text = data.subarray(PREFIX.length);
    // A PNG optimizer may have stored the text uncompressed.
    const json = data[KEYWORD.length] ? inflateSync(text, { maxOutputLength: MAX_JSON_BYTES }) : asBuffer(text);
    const { version, layout } = JSON.parse(json.toString()) as { version: unknown; layout: Layout };
    return version === VERSION && layout.scale >= 1 && areNodes(layout.windows, 0) ? layout : undefined;
  } catch {
    return undefined;
  }
}

function areNodes(nodes: readonly LayoutNode[], depth: number): boolean {
  return (
    depth < MAX_DEPTH &&
    nodes.every(
      (node) =>
        [node.x, node.y, node.width, node.height, node.borderWidth].every(Number.isFinite) &&
        [node.name, node.class, node.text ?? '', ...Object.values(node.look ?? {})].every(isString) &&
        areNodes(node.children, depth + 1),
    )
  );
}

function isString(value: unknown): boolean {
  return typeof value === 'string';
}

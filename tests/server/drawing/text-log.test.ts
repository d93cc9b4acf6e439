import { beforeEach, describe, expect, it } from 'vitest';
import { clearArea, copyArea } from '../../../src/server/drawing/copy.js';
import { polyFillRectangle } from '../../../src/server/drawing/shapes.js';
import { imageText, polyText } from '../../../src/server/drawing/text.js';
import { TextLog } from '../../../src/server/drawing/text-log.js';
import { openStudio } from './studio.js';

describe('TextLog', () => {
  let studio, client, root, gc, log;
  const texts = () => log.visible().map(({ text }) => text);
  const write = (x, y, text, drawable = root, pen = gc) => polyText(client, drawable, pen, x, y, [{ delta: 0, text }]);

  beforeEach(() => {
    studio = openStudio();
    ({ client, root } = studio);
    gc = studio.gc(root, { foreground: 0xffffff, background: 0 });
    log = studio.server.part(TextLog);
    log.enable();
  });

  it('joins pieces on a baseline, and says where each character is', () => {
    write(10, 20, 'Sa');
    write(22, 20, 've');
    write(40, 20, 'a  b');
    write(120, 20, 'far');
    expect(texts()).toEqual(['Save a  b', 'far']);
    expect(log.visible()[1]).toMatchObject({
      rect: { x: 120, y: 9, width: 18, height: 13 },
      edges: [120, 126, 132, 138],
    });
  });

  it('forgets text that is cleared, filled over or overwritten', () => {
    for (const [i, text] of ['cleared', 'filled', 'old text'].entries()) write(0, 15 + 15 * i, text);
    clearArea(client, root, 0, 0, 0, 18, false);
    polyFillRectangle(client, root, gc, [0, 18, 100, 15]);
    imageText(client, root, gc, 0, 45, 'new');
    expect(texts()).toEqual(['new text']);
  });

  it('still reads text that is inverted, struck twice or stippled', () => {
    write(0, 15, 'inverted');
    polyFillRectangle(client, root, studio.gc(root, { function: 10 }), [0, 0, 100, 18]);
    write(0, 35, 'bold');
    write(1, 35, 'bold');
    const stipple = studio.pixmap(2, 2, 1);
    stipple.surface.pixels.set([1, 0, 0, 1]);
    write(0, 55, 'insensitive', root, studio.gc(root, { foreground: 0xffffff, fillStyle: 2, stipple: stipple.id }));
    expect(texts()).toEqual(['inverted', 'bold', 'insensitive']);
  });

  it('follows a scroll and a copy from a pixmap', () => {
    write(0, 13, 'first');
    write(0, 26, 'second');
    copyArea(client, root, root, gc, 0, 15, 0, 2, 200, 26);
    const pixmap = studio.pixmap(60, 20);
    write(2, 14, 'buffered', pixmap.id);
    copyArea(client, pixmap.id, root, gc, 0, 0, 100, 50, 60, 20);
    expect(log.visible().map(({ text, rect }) => [text, rect.x, rect.y])).toEqual([
      ['second', 0, 2],
      ['buffered', 102, 53],
    ]);
  });

  it('reports a character that the font lacks', () => {
    const missing = [];
    log.missingGlyph.on((code) => missing.push(code));
    write(0, 20, 'a€');
    expect(missing).toEqual([0x20ac]);
  });
});

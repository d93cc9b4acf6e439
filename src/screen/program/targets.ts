import { EventMask } from '../../server/constants.js';
import { TextLog, type VisibleText } from '../../server/drawing/text-log.js';
import type { Server } from '../../server/server.js';
import type { Window } from '../../server/windows/window.js';
import { intersectRects, type Rect } from '../../support/geometry.js';
import { didYouMean } from '../../support/input-error.js';
import { titleOf } from '../window-layout.js';
import type { WaitTarget } from './options.js';

const LISTED_IN_A_MESSAGE = 12;

/** The windows that show and have a title, highest first. A window manager may have framed them. */
export function titledWindows(server: Server): { window: Window; title: string }[] {
  return server.root
    .subtree((window) => window.shows)
    .flatMap((window) => {
      const title = window.parent ? titleOf(window)?.normalize('NFC') : undefined;
      return title === undefined ? [] : [{ window, title }];
    });
}

/** The inside of the highest window with this title, or failing that with a title that contains it. */
export function findWindow(server: Server, title: string): Rect | undefined {
  const wanted = title.normalize('NFC');
  const windows = titledWindows(server);
  const found = windows.find((each) => each.title === wanted) ?? windows.find((each) => each.title.includes(wanted));
  if (!found) return undefined;
  const { originX: x, originY: y, width, height } = found.window;
  return { x, y, width, height };
}

/**
 * Where this text shows. A whole label wins over whole words, and those over a part of a word. Among equals, a window
 * that takes clicks wins over one that does not (a button over a display), then the higher window, then reading order.
 */
export function findText(server: Server, text: string): Rect | undefined {
  const wanted = text.normalize('NFC');
  if (wanted.trim() === '') return undefined;
  let best: { rank: number; rect: Rect } | undefined;
  for (const run of server.part(TextLog).visible()) {
    for (let at = run.text.indexOf(wanted); at >= 0; at = run.text.indexOf(wanted, at + 1)) {
      const end = at + wanted.length;
      const rank = 2 * closeness(run.text, at, end) + Number(takesClicks(run.window));
      if (!best || rank > best.rank) best = { rank, rect: boxOf(run, at, end) };
    }
  }
  return best?.rect;
}

function closeness(text: string, start: number, end: number): number {
  if (text.trim() === text.slice(start, end).trim()) return 2;
  return /[\p{L}\p{N}]/u.test(text.charAt(start - 1) + text.charAt(end)) ? 0 : 1;
}

function takesClicks(window: Window): boolean {
  return (window.allEventMasks & (EventMask.ButtonPress | EventMask.ButtonRelease)) !== 0;
}

function boxOf({ rect, edges, window }: VisibleText, start: number, end: number): Rect {
  const box = { ...rect, x: edges[start], width: Math.max(1, edges[end] - edges[start]) };
  return intersectRects(box, window.outerRect) ?? box;
}

export function findTarget(server: Server, target: WaitTarget): Rect | undefined {
  return 'window' in target ? findWindow(server, target.window) : findText(server, target.text);
}

/** Says that a target does not show, and what does. */
export function describeMissing(server: Server, target: WaitTarget): string {
  if ('window' in target) {
    const titles = titledWindows(server).map(({ title }) => title);
    return `no window has the title ${JSON.stringify(target.window)}${alternatives(target.window, titles, 'titles')}`;
  }
  const texts = server
    .part(TextLog)
    .visible()
    .map(({ text }) => text.trim());
  const others = alternatives(target.text, texts, 'texts');
  const hint = '; no text is drawn with core fonts, and text that a program draws itself (Xft, GTK, Qt) cannot be read';
  return `the text ${JSON.stringify(target.text)} does not show${others || hint}`;
}

function alternatives(wanted: string, present: readonly string[], noun: string): string {
  const names = [...new Set(present)].filter(Boolean);
  if (names.length === 0) return '';
  const listed = names.slice(0, LISTED_IN_A_MESSAGE).map((name) => JSON.stringify(name));
  const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : '';
  return didYouMean(wanted, names) || `; the ${noun} are ${listed.join(', ')}${more}`;
}

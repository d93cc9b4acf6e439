// Decides where the caps and joins of a list of wide arcs go, and which parts are painted as one shape.
import type { Pen } from '../spans.js';
import { LineStyle } from '../styles.js';
import { type Arc, isWhole } from './arc.js';
import { ArcCutter, type Piece } from './arc-dashes.js';
import { CLOSE } from './arc-ends.js';
import { DashCursor } from './dashes.js';
import { cosineOfDegrees, sineOfDegrees } from './trigonometry.js';

/** Draws the parts of one colour. */
export interface ArcPainter {
  body(arc: Arc): void;
  cap(arc: Arc, end: 'start' | 'end'): void;
  join(from: Arc, to: Arc): void;
  /** Ends a shape: later parts may paint its pixels again. */
  flush(): void;
}

function meets(a: Arc, b: Arc): boolean {
  if (isWhole(a) || isWhole(b)) return false;
  const end = (a.start + a.sweep) / 64;
  const start = b.start / 64;
  const dx = a.x + (a.width / 2) * (1 + cosineOfDegrees(end)) - (b.x + (b.width / 2) * (1 + cosineOfDegrees(start)));
  const dy = a.y + (a.height / 2) * (1 - sineOfDegrees(end)) - (b.y + (b.height / 2) * (1 - sineOfDegrees(start)));
  return Math.abs(dx) <= CLOSE && Math.abs(dy) <= CLOSE;
}

/** The arcs' even or odd parts. Arcs that meet form a chain, which may run on from the last arc into the first. */
export function traceChains(pen: Pen, arcs: readonly Arc[], painter: ArcPainter, paintsEven: boolean): void {
  const count = arcs.length;
  const joinsNext = arcs.map((arc, i) => count > 1 && meets(arc, arcs[(i + 1) % count]));
  const first = (joinsNext.lastIndexOf(false) + 1) % count;
  const isOnOff = pen.lineStyle === LineStyle.OnOffDash;
  const isDrawn = (piece: Piece): boolean => piece.isEven || !isOnOff;
  const isMine = (piece: Piece): boolean => piece.isEven === paintsEven;
  const cutter = new ArcCutter();
  let dash: DashCursor | undefined;
  let opening: Piece | undefined;
  let previous: Piece | undefined;

  /** Where two arcs meet, a join goes between two dashes and a cap on a dash beside a gap. */
  const connect = (from: Piece, to: Piece): void => {
    if (isDrawn(from) && isDrawn(to)) {
      if ((from.isEven || to.isEven) === paintsEven) painter.join(from.arc, to.arc);
    } else if (isMine(from)) painter.cap(from.arc, 'end');
    else if (isMine(to)) painter.cap(to.arc, 'start');
  };

  for (let turn = 0; turn < count; turn++) {
    const index = (first + turn) % count;
    const arc = arcs[index];
    if (!previous && pen.lineStyle !== LineStyle.Solid) dash = new DashCursor(pen.dashes, pen.dashOffset);
    const isEven = dash?.isEven ?? true;
    const pieces = dash ? cutter.cut(arc, dash) : [];
    // An arc without sweep counts as a dash at its end, even in a gap.
    if (pieces.length === 0) pieces.push({ arc, isEven: isEven || isOnOff });
    const head = { arc: pieces[0].arc, isEven };
    const tail = pieces[pieces.length - 1];
    // A whole ellipse whose ends are both drawn has no cap at its end, and none at its start if they have one colour.
    const isLoop = isWhole(arc) && isDrawn(head) && isDrawn(tail);
    const isInLoop = turn === 0 && joinsNext[(first + count - 1) % count];
    opening ??= head;
    if (previous) connect(previous, head);
    else if (isMine(head) && !isInLoop && !(isLoop && isMine(tail))) painter.cap(head.arc, 'start');
    for (const [i, piece] of pieces.entries()) {
      if (!isMine(piece)) continue;
      painter.body(piece.arc);
      if (isOnOff && i > 0) painter.cap(piece.arc, 'start');
      if (isOnOff && piece !== tail) painter.cap(piece.arc, 'end');
    }
    previous = joinsNext[index] ? tail : undefined;
    if (previous) continue;
    if (isMine(tail) && !isLoop) painter.cap(tail.arc, 'end');
    // Only the colour of the last dash ends its shape here; the other runs on into the next chain.
    if (isOnOff ? pieces.some(isMine) : isMine(tail)) painter.flush();
  }
  if (previous && opening) connect(previous, opening);
  painter.flush();
}

import { type Actions, type Change, enumType, type Region, resource, subclass } from 'xstill/xt';
import { pointsType } from './points.js';
import { Window } from './window.js';

const RADIUS = 5;

export class Pegboard extends subclass(Window, {
  name: 'Pegboard',
  description: 'Numbered pegs, which the user puts in with the pointer.',
  resources: {
    pegShape: resource(enumType('PegShape', ['oval', 'rectangle']), 'PegShape', 'oval', 'The shape of a peg.'),
    pegs: resource(pointsType, 'Pegs', [], 'Where the pegs are.'),
  },
  translations: `#override
    <Btn1Down>: peg() input()
    <Key>BackSpace: unpeg(1)
    <Key>Escape: unpeg()`,
}) {
  static readonly actions: Actions<Pegboard> = {
    peg(board, event) {
      if (event.type === 'ButtonPress') board.set({ pegs: [...board.pegs, [event.x, event.y]] });
    },
    unpeg(board, _event, [count]) {
      board.set({ pegs: count ? board.pegs.slice(0, -Number(count)) : [] });
    },
  };

  override expose(area: Region): void {
    const { display, window } = this;
    const pegGc = this.gc({ foreground: this.drawingColor1 });
    const textGc = this.gc({ foreground: this.drawingColor2, font: this.font.id });
    for (const [index, [x, y]] of this.pegs.entries()) {
      const box = [x - RADIUS, y - RADIUS, 2 * RADIUS, 2 * RADIUS] as const;
      if (this.pegShape === 'oval') display.fillArcs(window, pegGc, [...box, 0, 360 * 64]);
      else display.fillRectangle(window, pegGc, ...box);
      display.drawString(window, textGc, x + RADIUS + 2, y + RADIUS, String(index + 1));
    }
    super.expose(area);
  }

  override changed(change: Change<this>): boolean {
    return super.changed(change) || change.differs('pegShape', 'pegs');
  }
}

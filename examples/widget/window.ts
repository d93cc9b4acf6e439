import {
  type Actions,
  type Change,
  Core,
  callbacks,
  fontType,
  pixelType,
  type Region,
  resource,
  subclass,
  type XEvent,
} from 'xstill/xt';

export class Window extends subclass(Core, {
  name: 'Window',
  description: 'An area that its owner draws in.',
  resources: {
    drawingColor1: resource(pixelType, 'Color', 'XtDefaultForeground', 'The first colour to draw with.'),
    drawingColor2: resource(pixelType, 'Color', 'XtDefaultForeground', 'The second colour to draw with.'),
    font: resource(fontType, 'Font', 'XtDefaultFont', 'The font to draw with.'),
    exposeCallback: callbacks<Region>('Called with the area that needs drawing.'),
    callback: callbacks<XEvent>('Called with each key press and button press.'),
  },
  defaults: { width: 100, height: 100 },
  translations: `
    <Key>: input()
    <BtnDown>: input()`,
}) {
  static readonly actions: Actions<Window> = {
    input: (window, event) => window.callCallbacks(window.callback, event),
  };

  override expose(area: Region): void {
    this.callCallbacks(this.exposeCallback, area);
  }

  override changed(change: Change<this>): boolean {
    return super.changed(change) || change.differs('drawingColor1', 'drawingColor2', 'font');
  }
}

import { CURRENT_TIME, EventMask, GrabMode } from '../../client/index.js';
import { grabPointer, ungrabPointer } from '../../client/requests.js';
import { InputError } from '../../support/input-error.js';
import type { Session } from '../session.js';
import type { Triple } from './color-models.js';

const CLICKS = EventMask.ButtonPress | EventMask.ButtonRelease;

/** Takes the pointer until the next click, and reports the colour on the screen there. */
export function grabPixel({ window, app, display }: Session, report: (rgb: Triple) => void): void {
  const { shell } = window;
  if (!window.isShown) throw new InputError('GrabPixel needs a window that shows; call ShowDisplay first');
  const { Async } = GrabMode;
  display.send(grabPointer, 0, shell.window, CLICKS, Async, Async, 0, app.cursorId('crosshair'), CURRENT_TIME);
  let isPressed = false;
  const stopListening = shell.addEventHandler(CLICKS, (event) => {
    isPressed ||= event.type === 'ButtonPress';
    if (event.type !== 'ButtonRelease' || !isPressed) return;
    stopListening();
    display.send(ungrabPointer, CURRENT_TIME);
    const [pixel] = display.getPixels(display.root, { x: event.rootX, y: event.rootY, width: 1, height: 1 });
    const { red, green, blue } = display.queryColor(pixel);
    report([red >> 8, green >> 8, blue >> 8]);
  });
}

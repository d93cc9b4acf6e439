import type { Point } from '../../support/geometry.js';
import { InputError, type XtObject } from '../../xt/index.js';
import { Porthole } from '../xaw/porthole.js';
import { type PannerReport, reportView } from '../xaw/report.js';
import { Viewport } from '../xaw/viewport.js';

/** A navigator's hold on a scrollable widget. */
export interface Attachment {
  /** What it shows now, or nothing while it has no child. */
  view(): PannerReport | undefined;
  scrollTo(corner: Point): void;
  detach(): void;
}

/** `follow` is called whenever the widget has scrolled or changed its size. */
export function attach(frame: XtObject, follow: (view: PannerReport) => void): Attachment {
  if (frame instanceof Viewport) {
    const parts = ['clip', 'vertical', 'horizontal'];
    return {
      view() {
        const content = frame.children.find(({ name }) => !parts.includes(name));
        const clip = frame.childNamed('clip');
        return content && clip?.isRectObject() ? reportView(clip, content) : undefined;
      },
      scrollTo: ({ x, y }) => frame.setCoordinates(x, y),
      detach: frame.addCallback('reportCallback', (_, view) => follow(view)),
    };
  }
  if (frame instanceof Porthole) {
    return {
      view: () => frame.children[0] && reportView(frame, frame.children[0]),
      scrollTo: ({ x, y }) => frame.children[0]?.setValues({ x: -x, y: -y }),
      detach: frame.addCallback('reportCallback', (_, view) => follow(view)),
    };
  }
  throw new InputError(`${frame.className} "${frame.name}" does not scroll; attach to a Viewport or a Porthole`);
}

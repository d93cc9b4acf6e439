import { FillStyle } from '../../client/index.js';
import type { Change, Requested } from '../../xt/object.js';
import { resource } from '../../xt/resource.js';
import { dimensionType } from '../../xt/types/basic.js';
import { bitmapType, pixelType } from '../../xt/types/display.js';
import { subclass } from '../../xt/widget-class.js';
import { Sme } from './sme.js';

export class SmeLine extends subclass(Sme, {
  name: 'SmeLine',
  description: 'A line between menu entries.',
  resources: {
    lineWidth: resource(dimensionType, 'LineWidth', 1, 'The thickness of the line.'),
    stipple: resource(bitmapType, 'Stipple', null, 'A pattern for the line.'),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the line.'),
  },
}) {
  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.height ||= this.lineWidth;
  }

  override changed(change: Change<this>): boolean {
    return super.changed(change) || change.differs('lineWidth', 'stipple', 'foreground');
  }

  override draw(): void {
    const { foreground, stipple, lineWidth } = this;
    const y = this.y + ((this.height - lineWidth) >> 1);
    const pattern = stipple?.depth === 1 && {
      fillStyle: FillStyle.Stippled,
      stipple: stipple.id,
      tileStippleYOrigin: y,
    };
    this.display.fillRectangle(
      this.windowed.window,
      this.gc({ foreground, ...pattern }),
      this.x,
      y,
      this.width,
      lineWidth,
    );
  }
}

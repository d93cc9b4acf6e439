import { CapStyle, Region } from '../../client/index.js';
import { growRect, type Point, type Size } from '../../support/geometry.js';
import { type GeometryRequest, type Preference, preferSize, quotient } from '../../xt/geometry.js';
import type { Change, Requested, Shell, WidgetClass } from '../../xt/index.js';
import { Command as AthenaCommand } from '../xaw/command.js';
import { Label as AthenaLabel } from '../xaw/label.js';
import { MenuButton as AthenaMenuButton } from '../xaw/menu-button.js';
import { Repeater as AthenaRepeater } from '../xaw/repeater.js';
import { Toggle as AthenaToggle } from '../xaw/toggle.js';
import { type ThreeDClass, withThreeD } from './three-d.js';

/** Gives a Label, or a class that is built on it, the older Athena's measures. */
function withOlderMeasures<W extends AthenaLabel>(athenaClass: WidgetClass<W>): WidgetClass<W> {
  class OlderLabel extends (athenaClass as WidgetClass<AthenaLabel>) {
    protected override get leftOffset(): number {
      return this.bitmap ? 0 : super.leftOffset;
    }

    /** A left bitmap that is taller than the text decides the height, whatever was asked for. */
    override initialize(requested: Requested): void {
      super.initialize(requested);
      if (this.heightForLeftBitmap <= super.naturalSize().height) return;
      this.height = this.heightForLeftBitmap;
      this.placeContent(this);
    }

    private get heightForLeftBitmap(): number {
      return (this.bitmap ? 0 : (this.leftBitmap?.height ?? 0)) + 2 * this.internalHeight;
    }

    protected override naturalSize(): Size {
      const { width, height } = super.naturalSize();
      return { width, height: Math.max(height, this.heightForLeftBitmap) };
    }

    /** Asked for its wishes, it forgets the left bitmap's height. */
    override queryGeometry(intended: GeometryRequest): Preference {
      return preferSize(this, intended, super.naturalSize());
    }

    protected override contentChanged(change: Change<this>): boolean {
      return super.contentChanged(change) || change.differs('internalWidth', 'internalHeight');
    }

    /** It never asks for less room than its content takes. */
    protected override limitNewSize(change: Change<this>): void {
      const natural = this.naturalSize();
      for (const side of ['width', 'height'] as const) {
        if (this.resize && change.differs(side)) this[side] = Math.max(this[side], natural[side]);
      }
    }

    protected override half(spare: number): number {
      return quotient(spare, 2);
    }

    protected override placeContent(size: Size): void {
      super.placeContent(size);
      this.centerLeftBitmap(size.height);
    }

    /** Nothing is drawn for an area that misses the contents, which shows where they lie over a shadow. */
    protected override drawContent(gc: number, area?: Region): void {
      const { labelX, labelY, content, leftOffset } = this;
      const left = leftOffset > 0 ? this.internalWidth : labelX;
      const box = Region.rect(left, labelY, labelX + content.width - left, content.height);
      if (!area?.intersect(box).isEmpty) super.drawContent(gc, area);
    }
  }
  return OlderLabel as unknown as WidgetClass<W>;
}

export class Label extends withThreeD(withOlderMeasures(AthenaLabel), { borderWidth: 1, shadowWidth: 0 }) {
  /** As in the real library, it starts flat whatever it is given, and only `set` gives it a shadow. */
  override initialize(requested: Requested): void {
    this.shadowWidth = 0;
    super.initialize(requested);
  }

  override expose(area: Region): void {
    this.drawShadows(false, area);
    super.expose(area);
  }
}

/** Gives an Athena Command, or a class that is built on it, a shadow that sinks while it is set. */
function withButtonShadow<W extends AthenaCommand>(athenaClass: WidgetClass<W>): ThreeDClass<W> {
  class ShadowedButton extends withThreeD(withOlderMeasures(athenaClass as WidgetClass<AthenaCommand>)) {
    private hiddenShadowWidth = 2;

    override initialize(requested: Requested): void {
      // A shadow cannot follow a shape, so a shaped button has a border in its place.
      if (this.shapeStyle !== 'rectangle') Object.assign(this, { shadowWidth: 0, borderWidth: 1 });
      super.initialize(requested);
    }

    /** As in the real library, any change gives a rectangle without a shadow the default, or the one that setting a shape took. */
    override changed(change: Change<this>): boolean {
      const isShaped = this.shapeStyle !== 'rectangle';
      if (isShaped) this.hiddenShadowWidth = this.shadowWidth || this.hiddenShadowWidth;
      this.shadowWidth = isShaped ? 0 : this.shadowWidth || this.hiddenShadowWidth;
      super.changed(change);
      return true;
    }

    protected override isReshapedBy(change: Change<this>): boolean {
      return this.shapeStyle !== 'rectangle' || super.isReshapedBy(change);
    }

    protected override get swapsColors(): boolean {
      return false;
    }

    protected override setChanged(): void {
      if (!this.window) return;
      if (!this.isSet) this.display.clearArea(this.window);
      this.paint(true, Region.rect(0, 0, this.width, this.height));
      this.drawShadows(this.isSet);
    }

    protected override paint(stateChanged: boolean, area?: Region): void {
      const {
        display,
        window,
        foreground,
        background,
        highlighted,
        isSet,
        highlightThickness: thickness,
        isVeryThick,
      } = this;
      const face = growRect({ x: 0, y: 0, width: this.width, height: this.height }, -this.shadowWidth);
      const pen = (inverse: boolean): number =>
        this.gc({
          foreground: inverse ? background : foreground,
          lineWidth: thickness > 1 ? thickness : 0,
          capStyle: CapStyle.Projecting,
        });
      if (isSet) display.fillRectangles(window, pen(false), [face]);
      const isLit = highlighted !== 'none';
      const drawsHighlight = thickness > 0 && (isLit ? highlighted === 'always' || !isSet : stateChanged);
      let isFilled = isSet;
      if (drawsHighlight && isVeryThick) {
        isFilled = isSet !== isLit;
        display.fillRectangles(window, pen(!isFilled), [face]);
      } else if (drawsHighlight) {
        const offset = thickness >> 1;
        display.drawRectangle(
          window,
          pen(isSet === isLit),
          face.x + offset,
          face.y + offset,
          face.width - thickness,
          face.height - thickness,
        );
      }
      const ink = isFilled ? this.inkGc(background, foreground) : this.inkGc(foreground, background);
      // A new highlight draws the contents again only if it crosses them.
      const ring = (): Region => Region.fromRects([face]).subtract(Region.fromRects([growRect(face, -thickness)]));
      const spoilt = area ?? (thickness > 0 && face.width >= 0 && face.height >= 0 ? ring() : undefined);
      this.drawContent(ink, isSet || (isVeryThick && drawsHighlight) ? undefined : spoilt);
      if (!stateChanged || isSet || thickness === 0 || isVeryThick) this.drawShadows(isSet, isSet ? undefined : area);
    }
  }
  return ShadowedButton as unknown as ThreeDClass<W>;
}

export class Command extends withButtonShadow(AthenaCommand) {}

export class Toggle extends withButtonShadow(AthenaToggle) {}

export class Repeater extends withButtonShadow(AthenaRepeater) {}

export class MenuButton extends withButtonShadow(AthenaMenuButton) {
  /** Below the button, and pushed back onto the screen. */
  protected override menuPosition({ outerWidth, outerHeight }: Shell): Point {
    const { x, y } = this.translateCoords(0, 0);
    const { width, height } = this.display;
    return {
      x: Math.max(0, Math.min(x, width - outerWidth)),
      y: Math.max(0, Math.min(y + this.outerHeight, height - outerHeight)),
    };
  }
}

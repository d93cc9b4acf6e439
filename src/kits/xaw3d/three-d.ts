import type { Region } from '../../client/index.js';
import {
  type Change,
  enumType,
  type Requested,
  resource,
  type Subclass,
  subclass,
  type WidgetClass,
} from '../../xt/index.js';
import { Simple } from '../xaw/simple.js';
import { PAINT_RESOURCES, SHADOW_RESOURCES, type ShadowPaints, shadowPaints } from './shadow-paints.js';
import { drawFrame, drawInnerFrame, swapped } from './shadows.js';

const TILE_PERIOD = 3;

const reliefType = enumType('Relief', ['none', 'raised', 'sunken', 'ridge', 'groove']);

export const THREE_D_RESOURCES = {
  ...SHADOW_RESOURCES,
  relief: resource(reliefType, 'Relief', 'raised', 'The form of the shadow.', { look: true }),
};

export interface ShadowMethods {
  /** The graphics contexts for lit and unlit edges. */
  readonly paints: ShadowPaints;
  /** Draws the shadow along the window's edges. `pressed` turns it inside out. With `area`, a half that lies outside it is left. */
  drawShadows(pressed?: boolean, area?: Region): void;
}

export type ThreeDClass<W extends Simple> = Subclass<W & ShadowMethods, typeof THREE_D_RESOURCES, Record<never, never>>;

/** Puts ThreeD's resources and shadows under an Athena class, which keeps its name. */
export function withThreeD<W extends Simple>(
  athenaClass: WidgetClass<W>,
  defaults: { borderWidth: number; shadowWidth?: number } = { borderWidth: 0 },
): ThreeDClass<W> {
  const { name } = athenaClass.info;
  const { borderWidth, shadowWidth = 2 } = defaults;
  const resources = { ...THREE_D_RESOURCES, shadowWidth: { ...SHADOW_RESOURCES.shadowWidth, default: shadowWidth } };
  class WithShadows extends subclass(athenaClass as WidgetClass<Simple>, {
    name,
    resources,
    defaults: { borderWidth },
  }) {
    paints!: ShadowPaints;

    override initialize(requested: Requested): void {
      this.paints = shadowPaints(this, TILE_PERIOD);
      super.initialize(requested);
    }

    override changed(change: Change<this>): boolean {
      if (change.differs(...PAINT_RESOURCES)) this.paints = shadowPaints(this, TILE_PERIOD);
      return super.changed(change) || change.differs(...PAINT_RESOURCES, 'shadowWidth', 'relief');
    }

    drawShadows(pressed = false, area?: Region): void {
      const { paints, relief, shadowWidth: thickness, width, height } = this;
      const box = { x: 0, y: 0, width, height };
      const inverted = (invert: boolean): ShadowPaints => (invert ? swapped(paints) : paints);
      if (relief === 'raised' || relief === 'sunken')
        drawFrame(this, box, thickness, inverted(pressed !== (relief === 'sunken')), area);
      else if (relief !== 'none' && thickness > 1) {
        drawFrame(this, box, thickness >> 1, inverted(relief === 'groove'));
        drawInnerFrame(this, box, thickness >> 1, inverted(pressed !== (relief === 'ridge')));
      }
    }
  }
  return WithShadows as unknown as ThreeDClass<W>;
}

export class ThreeD extends subclass(withThreeD(Simple), {
  name: 'ThreeD',
  description: 'An empty window with a shadow.',
}) {
  override expose(area: Region): void {
    this.drawShadows(false, area);
  }
}

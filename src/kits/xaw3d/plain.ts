// The plain classes that differ from Athena's in little.

import { growRect, type Rect } from '../../support/geometry.js';
import { quotient } from '../../xt/geometry.js';
import type { GeometryRequest, Preference, Requested } from '../../xt/index.js';
import { Grip as AthenaGrip } from '../xaw/grip.js';
import { List as AthenaList } from '../xaw/list.js';
import { Panner as AthenaPanner } from '../xaw/panner.js';
import { StripChart as AthenaStripChart } from '../xaw/strip-chart.js';
import { withThreeD } from './three-d.js';

export class Panner extends AthenaPanner {
  protected override get scaleBias(): number {
    return 0;
  }
}

export class List extends AthenaList {
  /** A side that it was given is the one that it prefers. */
  override queryGeometry(intended: GeometryRequest): Preference {
    const { fixed, width, height } = this;
    return { ...super.queryGeometry(intended), ...(fixed.width && { width }), ...(fixed.height && { height }) };
  }

  protected override get refitsBothSides(): boolean {
    return false;
  }
}

export class Grip extends withThreeD(AthenaGrip) {
  override initialize(requested: Requested): void {
    this.background = this.foreground;
    super.initialize(requested);
  }

  override expose(): void {
    this.drawShadows();
  }
}

export class StripChart extends withThreeD(AthenaStripChart) {
  protected override get plot(): Rect {
    return growRect(super.plot, -this.shadowWidth);
  }

  protected override paint(left: number, right: number): void {
    this.drawShadows(true);
    super.paint(left, right);
  }

  protected override divisionDepth(line: number, count: number): number {
    return line * quotient(this.plot.height, count);
  }
}

// The plain classes that only gain a shadow.

import { growRect, type Rect } from '../../support/geometry.js';
import { quotient } from '../../xt/geometry.js';
import type { Requested } from '../../xt/index.js';
import { Grip as AthenaGrip } from '../xaw/grip.js';
import { StripChart as AthenaStripChart } from '../xaw/strip-chart.js';
import { withThreeD } from './three-d.js';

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
    this.drawShadows();
    super.paint(left, right);
  }

  protected override divisionDepth(line: number, count: number): number {
    return line * quotient(this.plot.height, count);
  }
}

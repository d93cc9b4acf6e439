// The plain classes that differ from Athena's in little.

import type { Region } from '../../client/index.js';
import { growRect, type Rect } from '../../support/geometry.js';
import { quotient } from '../../xt/geometry.js';
import type { Change, GeometryRequest, Preference, Requested } from '../../xt/index.js';
import { Grip as AthenaGrip } from '../xaw/grip.js';
import { List as AthenaList } from '../xaw/list.js';
import { Panner as AthenaPanner } from '../xaw/panner.js';
import { StripChart as AthenaStripChart } from '../xaw/strip-chart.js';
import { withThreeD } from './three-d.js';

export class Panner extends AthenaPanner {
  protected override get scaleBias(): number {
    return 0;
  }

  /** The outline keeps the width that it had when its colour was last set. */
  override changed(change: Change<this>): boolean {
    const differs = (...names: string[]): boolean => change.differs(...names.filter((name) => name !== 'lineWidth'));
    return super.changed({ ...change, differs }) || change.differs('lineWidth');
  }
}

export class List extends AthenaList {
  /** The sides that `set` has changed. */
  private readonly pinned = { width: false, height: false };

  override changed(change: Change<this>): boolean {
    for (const side of ['width', 'height'] as const) if (change.differs(side)) this.pinned[side] = this[side] !== 0;
    return super.changed(change);
  }

  /** A side that it was given after its creation is the one that it prefers. */
  override queryGeometry(intended: GeometryRequest): Preference {
    const { pinned, width, height } = this;
    return { ...super.queryGeometry(intended), ...(pinned.width && { width }), ...(pinned.height && { height }) };
  }

  protected override get columnsWithoutDefault(): number {
    return 1;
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

  override expose(area: Region): void {
    this.drawShadows(false, area);
  }
}

export class StripChart extends withThreeD(AthenaStripChart) {
  private isPainting = false;

  protected override get plot(): Rect {
    return growRect(super.plot, -this.shadowWidth);
  }

  override expose(area: Region): void {
    this.drawShadows(true, area);
    super.expose(area);
  }

  protected override erase(): void {
    super.erase();
    this.drawShadows(true);
  }

  protected override paint(left: number, right: number): void {
    // A new scale paints again from within, and then the divisions run one pixel into the shadow.
    const isNested = this.isPainting;
    this.isPainting = true;
    super.paint(left, right + Number(isNested));
    this.isPainting = isNested;
  }

  protected override divisionDepth(line: number, count: number): number {
    return line * quotient(this.height - 2 * this.shadowWidth, Math.max(count, this.minScale));
  }
}

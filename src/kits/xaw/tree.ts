import type { Size } from '../../support/geometry.js';
import { InputError } from '../../support/input-error.js';
import { Constraint } from '../../xt/composite.js';
import {
  applyRequest,
  type GeometryRequest,
  type ManagerAnswer,
  type Preference,
  preferSize,
} from '../../xt/geometry.js';
import type { Change, Requested, XtObject } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { resource } from '../../xt/resource.js';
import { booleanType, dimensionType, enumType, idType } from '../../xt/types/basic.js';
import { pixelType } from '../../xt/types/display.js';
import { siblingType } from '../../xt/types/widget.js';
import { subclass } from '../../xt/widget-class.js';
import { DISPLAY_LIST, decorate } from './display-list.js';
import { layOutTree, type TreeNode } from './tree-layout.js';

const SIDES = ['west', 'north', 'east', 'south'] as const;

type Side = (typeof SIDES)[number];

const sideType = enumType('Gravity', SIDES, Object.fromEntries(SIDES.map((side) => [`${side}Gravity`, side])));

const isSideways = (side: Side): boolean => side === 'west' || side === 'east';

/** The middle of one side of a node's border. */
function middleOf(
  { x, y, width, height, borderWidth, outerWidth, outerHeight }: RectObject,
  side: Side,
): { x: number; y: number } {
  if (isSideways(side)) return { x: side === 'east' ? x + outerWidth : x, y: y + borderWidth + (height >> 1) };
  return { x: x + borderWidth + (width >> 1), y: side === 'south' ? y + outerHeight : y };
}

export class Tree extends subclass(Constraint, {
  name: 'Tree',
  description: 'Lays its children out as a tree, with a line from each to its `treeParent`.',
  resources: {
    displayList: DISPLAY_LIST,
    gravity: resource(sideType, 'Gravity', 'west', 'The side on which the roots are.'),
    hSpace: resource(dimensionType, 'HSpace', 0, 'The horizontal space between nodes.', {
      defaultText: '20, or 6 if it grows up or down',
    }),
    vSpace: resource(dimensionType, 'VSpace', 0, 'The vertical space between nodes.', {
      defaultText: '6, or 20 if it grows up or down',
    }),
    foreground: resource(pixelType, 'Foreground', 'XtDefaultForeground', 'The colour of the lines.'),
    lineWidth: resource(dimensionType, 'LineWidth', 0, 'The width of the lines.'),
    autoReconfigure: resource(
      booleanType,
      'AutoReconfigure',
      false,
      'Whether it is laid out anew when a node changes size.',
    ),
  },
  constraints: {
    treeParent: resource(siblingType, 'TreeParent', null, 'The node that it hangs from.'),
    treeGC: resource(idType, 'TreeGC', 0, 'A graphics context for the line that leads to it.'),
  },
  compress: { motion: true, enterLeave: true },
}) {
  /** In the order in which they were given their present `treeParent`. */
  private readonly nodes = new Set<RectObject>();
  private extent: Size = { width: 0, height: 0 };

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.width ||= 5;
    this.height ||= 5;
    if (!this.hSpace && !this.vSpace) [this.hSpace, this.vSpace] = isSideways(this.gravity) ? [20, 6] : [6, 20];
  }

  override changed(change: Change<this>): boolean {
    const redraw = super.changed(change) || change.differs('foreground', 'lineWidth');
    if (!change.differs('gravity', 'hSpace', 'vSpace')) return redraw;
    if (isSideways(this.gravity) !== isSideways(change.old.gravity) && !change.differs('hSpace', 'vSpace')) {
      [this.hSpace, this.vSpace] = [this.vSpace, this.hSpace];
    }
    this.layOut((size) => Object.assign(this, size));
    return false;
  }

  private superior(node: XtObject): RectObject | undefined {
    const { treeParent } = this.constraintsOf(node);
    return treeParent?.isRectObject() && this.nodes.has(treeParent) ? treeParent : undefined;
  }

  protected override insertChild(child: RectObject): void {
    super.insertChild(child);
    this.nodes.add(child);
  }

  /** Its children go to the node that it hung from. */
  protected override deleteChild(child: RectObject): void {
    for (const node of this.children) {
      if (this.superior(node) === child) this.constraintsOf(node).treeParent = this.superior(child) ?? null;
    }
    super.deleteChild(child);
    this.nodes.delete(child);
    if (this.window) this.forceLayout();
  }

  override constraintsChanged(child: RectObject, change: Change): boolean {
    if (!change.differs('treeParent')) return false;
    for (let above = this.superior(child); above; above = this.superior(above)) {
      if (above !== child) continue;
      child.constraints.treeParent = change.oldConstraints.treeParent;
      throw new InputError(`treeParent of "${child.name}": a node cannot hang from itself or from one below it`);
    }
    this.nodes.delete(child);
    this.nodes.add(child);
    if (this.window) this.forceLayout();
    return false;
  }

  override changeManaged(): void {
    this.forceLayout();
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    if ((request.x ?? child.x) !== child.x || (request.y ?? child.y) !== child.y) return 'no';
    applyRequest(child, request);
    if (this.autoReconfigure) this.forceLayout();
    return 'yes';
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    return preferSize(this, intended, this.extent);
  }

  /** XawTreeForceLayout. */
  forceLayout(): void {
    this.layOut(({ width, height }) => this.requestSize(width, height));
  }

  private layOut(takeSize: (size: Size) => void): void {
    const sideways = isSideways(this.gravity);
    const turn = (a: number, b: number): [number, number] => (sideways ? [a, b] : [b, a]);
    const nodeOf = (width: number, height: number): TreeNode => {
      const [along, across] = turn(width, height);
      return { size: { along, across }, children: [], place: { along: 0, across: 0 } };
    };
    // The roots hang from a hidden widget of one pixel, whose border resource files can reach.
    const border = Number(this.searchList.descend('root', 'Core').get('borderWidth', 'BorderWidth')?.value ?? 1) || 0;
    const root = nodeOf(1 + 2 * border, 1 + 2 * border);
    const nodes = new Map([...this.nodes].map((child) => [child, nodeOf(child.outerWidth, child.outerHeight)]));
    for (const [child, node] of nodes) (nodes.get(this.superior(child) as RectObject) ?? root).children.push(node);
    const total = layOutTree(root, nodeOf(this.hSpace, this.vSpace).size);
    const [width, height] = turn(total.along, total.across).map((size) => Math.min(size, 65535));
    this.extent = { width, height };
    takeSize(this.extent);
    const isMirrored = this.gravity === 'east' || this.gravity === 'south';
    for (const [child, { place }] of nodes) {
      const length = sideways ? child.width : child.height;
      child.moveTo(...turn(isMirrored ? total.along - length - place.along : place.along, place.across));
    }
    this.redraw();
  }

  override expose(): void {
    decorate(this);
    const gc = this.gc({ foreground: this.foreground, lineWidth: this.lineWidth });
    const outward = SIDES[(SIDES.indexOf(this.gravity) + 2) % 4];
    for (const node of this.nodes) {
      const superior = this.superior(node);
      if (!superior) continue;
      const [from, to] = [middleOf(superior, outward), middleOf(node, this.gravity)];
      if (this.gravity === 'east') from.x += superior.borderWidth;
      if (this.gravity === 'south') from.y += superior.borderWidth;
      this.display.drawLine(this.window, this.constraintsOf(node).treeGC || gc, from.x, from.y, to.x, to.y);
    }
  }
}

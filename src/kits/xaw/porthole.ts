import type { WindowAttributes } from '../../client/index.js';
import { Composite } from '../../xt/composite.js';
import {
  applyRequest,
  GEOMETRY_FIELDS,
  type Geometry,
  type GeometryRequest,
  type ManagerAnswer,
  type Preference,
  preferSize,
} from '../../xt/geometry.js';
import type { Description } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { callbacks } from '../../xt/types/basic.js';
import { subclass } from '../../xt/widget-class.js';
import { type PannerReport, reportView } from './report.js';

export class Porthole extends subclass(Composite, {
  name: 'Porthole',
  description: "Shows part of one larger child. Set the child's `x` and `y` to scroll it.",
  resources: {
    reportCallback: callbacks<PannerReport>('Called when the part that shows has changed.', 'ReportCallback'),
  },
  compress: { motion: true, enterLeave: true },
}) {
  private get content(): RectObject | undefined {
    return this.children.find((child) => child.managed);
  }

  override describe(): Description {
    return { ...super.describe(), scrolls: true };
  }

  protected override createWindow(attributes: WindowAttributes): void {
    this.width ||= 1;
    this.height ||= 1;
    super.createWindow(attributes);
  }

  /** The geometry nearest to a request with which the child covers the porthole. */
  private covering(child: RectObject, request: GeometryRequest = {}): Geometry {
    const width = Math.max(request.width ?? child.width, this.width);
    const height = Math.max(request.height ?? child.height, this.height);
    const x = Math.min(0, Math.max(request.x ?? child.x, this.width - width));
    const y = Math.min(0, Math.max(request.y ?? child.y, this.height - height));
    return { x, y, width, height, borderWidth: 0 };
  }

  override resized(): void {
    const { content } = this;
    if (!content) return;
    const { x, y, width, height } = this.covering(content);
    content.configure(x, y, width, height, 0);
    this.callCallbacks(this.reportCallback, reportView(this, content));
  }

  override changeManaged(): void {
    const { content } = this;
    if (content && !this.window) this.requestSize(this.width || content.width, this.height || content.height);
    this.resized();
  }

  override queryGeometry(intended: GeometryRequest): Preference {
    const { content } = this;
    return content ? preferSize(this, intended, content) : { answer: 'no' };
  }

  override manageGeometry(child: RectObject, request: GeometryRequest): ManagerAnswer {
    if (child !== this.content) return 'no';
    const allowed = this.covering(child, request);
    const asked = GEOMETRY_FIELDS.filter((field) => request[field] !== undefined);
    if (asked.some((field) => request[field] !== allowed[field])) {
      return Object.fromEntries(asked.map((field) => [field, allowed[field]]));
    }
    if (request.queryOnly) return 'yes';
    applyRequest(child, allowed);
    this.callCallbacks(this.reportCallback, reportView(this, child));
    return 'yes';
  }
}

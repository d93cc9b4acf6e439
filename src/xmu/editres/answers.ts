import { InputError } from '../../support/input-error.js';
import { breadthFirst } from '../../xt/names.js';
import { XtObject } from '../../xt/object.js';
import type { RectObject } from '../../xt/rect-object.js';
import { constraintResources, findResource } from '../../xt/resource-values.js';
import { Command, type PacketReader, PacketWriter, WINDOWLESS, type WidgetPath } from './protocol.js';

/** An application's replies to each Editres command. */
export class Answers {
  private readonly ids = new WeakMap<XtObject, number>();
  private lastId = 0;
  /** The widgets that an editor has been told of. */
  private readonly told = new Map<number, WeakRef<XtObject>>();

  /** Throws `InputError` if the whole command fails. `shell` is where the message arrived. */
  answer(shell: XtObject, command: PacketReader): PacketWriter {
    const reply = new PacketWriter();
    switch (command.kind) {
      case Command.SendWidgetTree:
        return this.sendTree(shell.path[0], reply);
      case Command.SetValues:
        return this.setValues(command, reply);
      case Command.GetResources:
        return this.forEachWidget(command, reply, writeResources);
      case Command.GetGeometry:
        return this.forEachWidget(command, reply, writeGeometry);
      case Command.FindChild:
        return reply.path(this.pathOf(descendantAt(this.widgetAt(command.path()), command.i16(), command.i16())));
      case Command.GetValues:
        return this.getValues(command, reply);
      default:
        throw new InputError(`Editres has no command ${command.kind}`);
    }
  }

  private sendTree(top: XtObject, reply: PacketWriter): PacketWriter {
    reply.list(breadthFirst([top]), (widget) => {
      reply.path(this.pathOf(widget)).string(widget.name);
      reply.string(widget.resourceClass);
      reply.u32(widget.isWidget() ? widget.window : WINDOWLESS);
    });
    return reply.string('Xt');
  }

  /** The reply lists only the widgets that refused. The value's type is passed over: editors send text. */
  private setValues(command: PacketReader, reply: PacketWriter): PacketWriter {
    const [name, , value] = [command.string(), command.string(), command.string()];
    const refusals = command
      .list(() => command.path())
      .flatMap((path) => {
        const result = attempt(() => this.widgetAt(path).setValues({ [name]: value }));
        return result instanceof InputError ? [{ path, message: result.message }] : [];
      });
    return reply.list(refusals, ({ path, message }) => reply.path(path).string(message));
  }

  private getValues(command: PacketReader, reply: PacketWriter): PacketWriter {
    const name = command.string();
    const paths = command.list(() => command.path());
    return reply.list(paths, (path) => {
      const text = attempt(() => valueAsText(this.widgetAt(path), name));
      reply.string(text instanceof InputError ? text.message : text);
    });
  }

  private forEachWidget(
    command: PacketReader,
    reply: PacketWriter,
    write: (widget: XtObject, reply: PacketWriter) => void,
  ): PacketWriter {
    const paths = command.list(() => command.path());
    return reply.list(paths, (path) => {
      const widget = attempt(() => this.widgetAt(path));
      reply.path(path).u8(widget instanceof InputError);
      if (widget instanceof InputError) reply.string(widget.message);
      else write(widget, reply);
    });
  }

  private pathOf(widget: XtObject): WidgetPath {
    return widget.path.map((level) => {
      const id = this.ids.get(level) ?? ++this.lastId;
      this.ids.set(level, id);
      if (!this.told.has(id)) this.told.set(id, new WeakRef(level));
      return id;
    });
  }

  private widgetAt(path: WidgetPath): XtObject {
    const widget = this.told.get(path[path.length - 1])?.deref();
    if (!widget || widget.beingDestroyed) throw new InputError('the widget no longer exists');
    return widget;
  }
}

function attempt<Result>(action: () => Result): Result | InputError {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

function writeResources(widget: XtObject, reply: PacketWriter): void {
  const tables = [widget.widgetClass.info.resources, constraintResources(widget)];
  const rows = tables.flatMap((table, kind) => [...table].map(([name, resource]) => ({ kind, name, resource })));
  reply.list(rows, ({ kind, name, resource }) =>
    reply.u8(kind).string(name).string(resource.className).string(resource.type.name),
  );
}

function shows(widget: XtObject): widget is RectObject {
  if (!widget.isRectObject() || !widget.isRealized) return false;
  if (widget.isShell()) return widget.poppedUp || !widget.parent;
  return widget.managed && (!widget.isWidget() || widget.mappedWhenManaged) && shows(widget.parent as XtObject);
}

function writeGeometry(widget: XtObject, reply: PacketWriter): void {
  if (!shows(widget)) {
    reply.u8(false).u16(0).u16(0).u16(0).u16(0).u16(0);
    return;
  }
  const { x, y } = widget.screenRect;
  reply.u8(true).u16(x).u16(y).u16(widget.width).u16(widget.height).u16(widget.borderWidth);
}

/** The innermost widget that shows at a point of the screen, or else `widget` itself. */
function descendantAt(widget: XtObject, x: number, y: number): XtObject {
  const child = (widget.isWidget() ? widget.children : []).filter(shows).find(({ screenRect: box }) => {
    return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
  });
  return child ? descendantAt(child, x, y) : widget;
}

function valueAsText(widget: XtObject, name: string): string {
  const { type } = findResource(widget, name);
  const value = widget.resourceValue(name);
  if (value === null) return 'None';
  if (value instanceof XtObject) return value.name;
  if (type.format) return type.format(value, widget);
  if (type.form === 'code' && typeof value !== 'number') return `(${type.name})`;
  return Array.isArray(value) ? value.join('\n') : String(value);
}

import { type Display, type PropertyValue, textProperty } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';
import {
  COMMAND,
  Command,
  MESSAGE_TYPE,
  Outcome,
  PacketReader,
  PacketWriter,
  REPLY_TARGET,
  VERSION,
  type WidgetPath,
} from '../../xmu/editres/protocol.js';
import { Application, type Core, OverrideShell } from '../../xt/index.js';

export interface TreeEntry {
  readonly path: WidgetPath;
  readonly name: string;
  readonly className: string;
  readonly window: number;
}

/** The asking side of Editres. Each call names the shell to ask, and throws `InputError` if that gives no answer. */
export class Editor {
  readonly app: Application;
  /** Never mapped: it is there to own the selection. */
  private readonly holder: Core;
  private serial = 0;

  /** `rest` returns once the other side has done all that it is going to do, or `isAnswered`. */
  constructor(
    display: Display,
    private readonly rest: (isAnswered: () => boolean) => Promise<void>,
  ) {
    this.app = new Application(display);
    const values = { width: 1, height: 1, mappedWhenManaged: false };
    this.holder = this.app.create(OverrideShell, 'editor', undefined, values);
    this.holder.realize();
  }

  /** Parents come before their children. */
  async tree(shell: number): Promise<TreeEntry[]> {
    const reply = await this.ask(shell, Command.SendWidgetTree, new PacketWriter());
    return reply.list(() => ({
      path: reply.path(),
      name: reply.string(),
      className: reply.string(),
      window: reply.u32(),
    }));
  }

  /**
   * Nothing if the program does not recognize the widget. Ids are the low halves of addresses, and a 64-bit libXmu 1.1.3
   * recognizes none that has its top bit set, which is so in every other run.
   */
  async resourceNames(shell: number, widget: WidgetPath): Promise<string[] | undefined> {
    const reply = await this.ask(shell, Command.GetResources, new PacketWriter().u16(1).path(widget));
    reply.u16();
    reply.path();
    if (reply.u8()) return undefined;
    const rows = reply.list(() => ({
      kind: reply.u8(),
      name: reply.string(),
      className: reply.string(),
      type: reply.string(),
    }));
    return rows.map(({ name }) => name);
  }

  /** Sets a resource by its full name, through the Intrinsics' Resource Configuration Management, which never replies. */
  async configure(shell: number, resource: string, value: string): Promise<void> {
    const { display } = this.app;
    const data = [`${textProperty(resource).data.length} `, resource, ' ', value].flatMap((part) =>
      Array.from(textProperty(part).data),
    );
    if (display.isWindow(shell)) display.setProperty(shell, 'Custom Data', { type: 'STRING', format: 8, data });
    await this.rest(() => false);
  }

  /** Returns the program's complaints. */
  async setValue(shell: number, widget: WidgetPath, name: string, value: string): Promise<string[]> {
    const command = new PacketWriter().string(name).string('String').string(value).u16(1).path(widget);
    const reply = await this.ask(shell, Command.SetValues, command);
    return reply.list(() => reply.path() && reply.string());
  }

  async ask(shell: number, kind: number, command: PacketWriter): Promise<PacketReader> {
    const { app, holder } = this;
    const { display, selections } = app;
    const serial = ++this.serial & 0xff;
    const packet = command.toPacket(serial, kind);
    let answer: PropertyValue | undefined;
    selections.own(holder, COMMAND, {
      convert: (target) => (target === COMMAND ? packet : undefined),
      lost: () =>
        selections.request(holder, COMMAND, REPLY_TARGET, (value) => {
          answer = value;
        }),
    });
    if (display.isWindow(shell)) {
      const data = [display.clock.timestamp, display.atom(COMMAND), serial, VERSION, 0];
      const messageType = display.atom(MESSAGE_TYPE);
      display.sendEvent(shell, { type: 'ClientMessage', window: shell, messageType, format: 32, data });
      await this.rest(() => answer !== undefined);
    }
    selections.disown(holder, COMMAND);
    const reply = answer && new PacketReader(answer);
    if (reply?.serial !== serial) throw new InputError('the program does not answer Editres');
    if (reply.kind === Outcome.Formatted) return reply;
    const reason = reply.kind === Outcome.Failure ? reply.string() : `it speaks version ${reply.u8()}, not ${VERSION}`;
    throw new InputError(`the program refuses Editres: ${reason}`);
  }
}

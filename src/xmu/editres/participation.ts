import type { PropertyValue, XEvent } from '../../client/index.js';
import { InputError } from '../../support/input-error.js';
import { Application } from '../../xt/application.js';
import type { Core } from '../../xt/core.js';
import { Answers } from './answers.js';
import {
  COMMAND,
  Command,
  MESSAGE_TYPE,
  Outcome,
  PacketReader,
  PacketWriter,
  REPLY_TARGET,
  VERSION,
} from './protocol.js';

/** The event handler by which a shell answers Editres. The applications of a screen answer without it. */
export function _XEditResCheckMessages(shell: Core, event: XEvent): void {
  const { app, display } = shell;
  if (!isEditresMessage(app, event)) return;
  const [, selectionAtom, serial, version] = event.data;
  if (!display.isAtom(selectionAtom)) return;
  const selection = display.atomName(selectionAtom);
  const offer = (reply: PropertyValue): void => {
    app.selections.own(shell, selection, { convert: (target) => (target === REPLY_TARGET ? reply : undefined) });
  };
  if (version !== VERSION) offer(new PacketWriter().u8(VERSION).toPacket(serial, Outcome.ProtocolMismatch));
  else app.selections.request(shell, selection, COMMAND, (command) => command && offer(reply(shell, command, serial)));
}

/** An application whose shells all answer Editres. */
export class EditableApplication extends Application {
  override dispatchEvent(event: XEvent): void {
    const shell = isEditresMessage(this, event) ? this.windowToWidget(event.window) : undefined;
    if (shell?.isShell()) _XEditResCheckMessages(shell, event);
    else super.dispatchEvent(event);
  }
}

function isEditresMessage({ display }: Application, event: XEvent): event is XEvent & { type: 'ClientMessage' } {
  return event.type === 'ClientMessage' && event.format === 32 && event.messageType === display.atom(MESSAGE_TYPE);
}

function reply(shell: Core, packet: PropertyValue, serial: number): PropertyValue {
  try {
    const command = new PacketReader(packet);
    const blocked = shell.app.setting('editresBlock', 'EditresBlock')?.trim().toLowerCase();
    if (blocked === 'all' || (blocked === 'setvalues' && command.kind === Command.SetValues)) {
      throw new InputError('the resource editresBlock forbids this command');
    }
    return shell.app.part(Answers).answer(shell, command).toPacket(serial, Outcome.Formatted);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return new PacketWriter().string(error.message).toPacket(serial, Outcome.Failure);
  }
}

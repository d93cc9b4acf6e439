import type { XEvent } from '../../../client/index.js';
import type { Core } from '../../../xt/core.js';
import type { Values } from '../../../xt/resource.js';
import type { Shell } from '../../../xt/shell.js';
import type { AsciiText } from './ascii-text.js';

const CHAINED_LEFT = { left: 'chainLeft', right: 'chainLeft', top: 'rubber', bottom: 'rubber' };

/** A form that a text pops up under the pointer. Its parts come from the application's kit. */
export class TextPopup {
  protected readonly shell: Shell;
  protected readonly form: Core;

  constructor(
    protected readonly widget: AsciiText,
    name: string,
  ) {
    const { app } = widget;
    const values = { allowShellResize: true, transientFor: widget.path.findLast((level) => level.isShell()) };
    this.shell = app.create(app.classNamed('TransientShell'), name, widget, values) as Shell;
    this.form = this.shell.add(app.classNamed('Form'), 'form').windowed;
    this.shell.overrideTranslations('<Message>WM_PROTOCOLS: XawWMProtocols()');
  }

  protected add(className: string, name: string, values: Values): Core {
    return this.form.add(this.widget.app.classNamed(className), name, {}, { ...CHAINED_LEFT, ...values }).windowed;
  }

  protected addLabel(name: string, label: string, values: Values): Core {
    return this.add('Label', name, { label, borderWidth: 0, ...values });
  }

  protected addField(name: string, keys: string, values: Values): AsciiText {
    const field = this.add('AsciiText', name, { editType: 'edit', resizable: true, right: 'chainRight', ...values });
    field.overrideTranslations(keys);
    return field as AsciiText;
  }

  protected fill(field: AsciiText, text: string): void {
    field.set({ string: text });
    field.setInsertionPoint(field.lastPosition);
  }

  /** Shows it with its centre at the pointer, and wholly on the screen. */
  protected popUp(event: XEvent): void {
    const { shell } = this;
    const { display } = shell;
    shell.realize();
    display.setNumbersProperty(shell.window, 'WM_PROTOCOLS', 'ATOM', [display.atom('WM_DELETE_WINDOW')]);
    const { rootX, rootY } = 'rootX' in event ? event : display.pointerEvent(display.root);
    const centred = (pointer: number, size: number, room: number): number =>
      Math.max(0, Math.min(pointer - (size >> 1), room - size));
    shell.setValues({
      x: centred(rootX, shell.outerWidth, display.width),
      y: centred(rootY, shell.outerHeight, display.height),
    });
    shell.popup();
  }

  popDown(): void {
    this.shell.popdown();
  }
}

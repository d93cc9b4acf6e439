import { existsSync } from 'node:fs';
import { writeAtomically } from '../../../support/files.js';
import { InputError } from '../../../support/input-error.js';
import { Signal } from '../../../support/signal.js';
import { readText } from '../../../support/text.js';
import { type Change, type Requested, XtObject } from '../../../xt/object.js';
import { resource } from '../../../xt/resource.js';
import { booleanType, callbacks, enumType, intType, stringType } from '../../../xt/types/basic.js';
import { subclass } from '../../../xt/widget-class.js';
import { codePoints, TextBuffer } from './buffer.js';
import { UndoHistory } from './undo.js';

export const MAX_TEXT_LENGTH = 2 ** 25;

/** As XawEditDone, XawEditError and XawPositionError. */
export type EditResult = 'done' | 'editError' | 'positionError';

/** The positions `from` up to `to` gave way to `length` characters. */
export interface Replacement {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

const editModeType = enumType('EditMode', ['read', 'append', 'edit']);
const asciiType = { ...enumType('AsciiType', ['string', 'file']), lenient: true };

export const SOURCE_RESOURCES = {
  string: resource(stringType, 'String', '', 'The text, or the name of its file if `type` is file.'),
  type: resource(asciiType, 'Type', 'string', 'Whether `string` is the text or names a file.'),
  editType: resource(editModeType, 'EditType', 'read', 'How the text may be changed.'),
  callback: callbacks('Called after each change of the text.'),
  enableUndo: resource(booleanType, 'Undo', false, 'Whether edits are kept for the `undo` action.'),
  useStringInPlace: resource(booleanType, 'UseStringInPlace', false, 'Whether `length` limits the text.'),
  length: resource(intType, 'Length', -1, 'With `useStringInPlace`, the most characters that it holds.', {
    defaultText: 'the length of `string`',
  }),
  pieceSize: resource(intType, 'PieceSize', 8192, 'Has no effect.'),
  dataCompression: resource(booleanType, 'DataCompression', true, 'Has no effect.'),
};

export class AsciiSrc extends subclass(XtObject, {
  name: 'AsciiSrc',
  description: 'The text of an AsciiText, from a string or a file.',
  resources: SOURCE_RESOURCES,
}) {
  /** @internal */
  text = new TextBuffer();
  /** Before an edit, while the old text can still be read. @internal */
  readonly replacing = new Signal<[Replacement]>();
  /** @internal */
  readonly replaced = new Signal<[Replacement]>();
  /** The whole text is new. @internal */
  readonly loaded = new Signal<[]>();
  /** XawAsciiSourceChanged: whether it was edited since it was last saved, or read as the resource `string`. */
  sourceChanged = false;
  private history = new UndoHistory();
  private capacity = MAX_TEXT_LENGTH;

  override initialize(requested: Requested): void {
    super.initialize(requested);
    this.load();
  }

  override changed(change: Change<this>): boolean {
    if (change.differs('enableUndo')) this.history = new UndoHistory();
    if (change.given('string') || change.differs('type')) this.load();
    return super.changed(change);
  }

  override resourceValue(name: string): unknown {
    if (name !== 'string' || this.type === 'file') return super.resourceValue(name);
    this.sourceChanged = false;
    return this.text.slice();
  }

  /** XawTextSourceRead. */
  read(from?: number, to?: number): string {
    return this.text.slice(from, to);
  }

  /** XawTextSourceReplace. */
  replace(from: number, to: number, inserted: string): EditResult {
    if (this.editType === 'read' || from < 0 || from > to || to > this.text.length) return 'editError';
    if (this.editType === 'append' && from !== to) return 'editError';
    const kept = this.text.length - (to - from);
    if (kept + codePoints(inserted).length > this.capacity) return 'editError';
    if (this.enableUndo && (inserted || from < to)) {
      this.history.record({ position: from, removed: this.read(from, to), inserted });
    }
    this.apply(from, to, inserted);
    return 'done';
  }

  /** Takes one step through the history. Returns where the change ends, if there was one. @internal */
  undo(): number | undefined {
    const edit = this.editType === 'read' ? undefined : this.history.step();
    if (!edit) return undefined;
    const { position, removed, inserted } = edit;
    this.apply(position, position + codePoints(removed).length, inserted);
    return position + codePoints(inserted).length;
  }

  /** Makes undoing redo, or the other way round. @internal */
  reverseUndo(): void {
    this.history.turnRound();
  }

  /** XawAsciiSave: writes a changed text back to its file. Returns false for a source that is no file. */
  save(): boolean {
    if (this.type !== 'file') return false;
    if (this.sourceChanged) this.saveAsFile(this.string);
    this.sourceChanged = false;
    return true;
  }

  /** XawAsciiSaveAsFile. The file is UTF-8. */
  saveAsFile(name: string): void {
    writeAtomically(this.app.pictures.resolve(name), this.read());
  }

  /** The text of a file, named as `string` would name it. @internal */
  readFile(name: string): string {
    const file = this.app.pictures.resolve(name);
    const text = readText(file);
    this.app.pictures.files.add(file);
    return text;
  }

  private apply(from: number, to: number, inserted: string): void {
    const replacement = { from, to, length: codePoints(inserted).length };
    this.replacing.emit(replacement);
    this.text.replace(from, to, inserted);
    this.sourceChanged = true;
    this.replaced.emit(replacement);
    this.callCallbacks(this.callback, undefined);
  }

  private load(): void {
    const contents = this.type === 'string' ? this.string : this.fileContents();
    if (contents.length > MAX_TEXT_LENGTH) {
      throw new InputError(`the text of "${this.parent?.name}" has more than 33,554,432 characters`);
    }
    this.text = new TextBuffer(contents);
    const isLimited = this.useStringInPlace && this.type === 'string';
    this.capacity = isLimited ? Math.max(this.length, this.text.length) : MAX_TEXT_LENGTH;
    this.history = new UndoHistory();
    this.sourceChanged = false;
    this.loaded.emit();
  }

  /** A file that may be written need not exist yet. */
  private fileContents(): string {
    if (this.editType === 'read' && !this.string) {
      throw new InputError(`"${this.parent?.name}" has the type file, so its string must name a file`);
    }
    const isNew = this.editType !== 'read' && !(this.string && existsSync(this.app.pictures.resolve(this.string)));
    return isNew ? '' : this.readFile(this.string);
  }
}

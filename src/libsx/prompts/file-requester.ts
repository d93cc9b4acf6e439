import { readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute } from 'node:path';
import type { Word } from '../constants.js';
import { framed } from '../layout.js';
import type { Session } from '../session.js';
import type { Widget } from '../types.js';
import type { WidgetCalls } from '../widget-calls.js';
import { PromptWindow, placeRow } from './prompt-window.js';

const ENTRY_WIDTH = 406;
const DOUBLE_CLICK_MS = 500;

export interface FileRequest {
  readonly message: string | null;
  /** A folder, or a file in one. */
  readonly start: string | null;
  readonly filter: string;
  /** Takes a double click on a file, which otherwise ends the request. */
  readonly onPick: ((list: Widget, folder: string, file: string) => void) | undefined;
}

/** The window of GetFile. */
export class FileRequester {
  readonly prompt: PromptWindow<string>;
  private readonly path: Widget;
  private readonly filter: Widget;
  private readonly list: Widget;
  private readonly file: Widget;
  private readonly hideFolders: Widget;
  private readonly hideDotFiles: Widget;
  /** Ends in a slash. */
  private folder: string;
  private lastClick: { readonly name: string; readonly time: number } | undefined;

  /** Answers `null` at once when the folder cannot be read. */
  static open(session: Session, sx: WidgetCalls, request: FileRequest): Promise<string | null> {
    const start = session.app.pictures.resolve(request.start || '.');
    const [folder, file] = isFolder(start) ? [start, ''] : [dirname(start), basename(start)];
    const names = listFolder(folder, request.filter);
    if (!names) return Promise.resolve(null);
    return new FileRequester(session, sx, request, { folder: withSlash(folder), file, names }).prompt.show();
  }

  private constructor(
    private readonly session: Session,
    private readonly sx: WidgetCalls,
    private readonly request: FileRequest,
    { folder, file, names }: { folder: string; file: string; names: readonly string[] },
  ) {
    const label = (word: Word): Widget => sx.MakeLabel(session.word(word));
    const button = (word: Word, action: () => void): Widget => sx.MakeButton(session.word(word), action);
    const rescan = (): void => this.visit(sx.GetStringEntry(this.path));
    this.folder = folder;
    this.prompt = new PromptWindow(session, sx, 'FileRequestor');
    const message = sx.MakeLabel(request.message);
    const pathLabel = label('path');
    this.path = sx.MakeStringEntry(folder, ENTRY_WIDTH, rescan);
    const filterLabel = label('filter');
    this.filter = sx.MakeStringEntry(request.filter, ENTRY_WIDTH, rescan);
    this.list = sx.MakeScrollList(names, 468, 300, (_, name) => this.clicked(name));
    const [hint, fileLabel] = [label('fileHint'), label('file')];
    this.file = sx.MakeStringEntry(file, ENTRY_WIDTH, () => this.entered());
    const places = [
      label('goto'),
      button('home', () => this.visit(homedir())),
      button('cwd', () => this.visit('.')),
      sx.MakeButton('/', () => this.visit('/')),
    ];
    const [again, hide] = [button('rescan', rescan), label('hide')];
    this.hideFolders = sx.MakeToggle('/', false, null, rescan);
    this.hideDotFiles = sx.MakeToggle('.', false, null, rescan);
    const cancel = button('fileCancel', () => this.prompt.finish(null));
    const okay = button('fileOkay', () => this.prompt.finish(this.chosen));
    placeRow(message, [pathLabel, this.path]);
    placeRow(this.path, [filterLabel, this.filter]);
    placeRow(this.filter, [framed(this.list)]);
    placeRow(framed(this.list), [hint]);
    placeRow(hint, [fileLabel, this.file]);
    placeRow(this.file, [...places, again, hide, this.hideFolders, this.hideDotFiles, cancel, okay]);
    for (const widget of [again, hide, cancel]) widget.setValues({ horizDistance: widget === cancel ? 32 : 31 });
  }

  private get chosen(): string {
    const name = this.sx.GetStringEntry(this.file);
    return isAbsolute(name) ? name : withSlash(this.sx.GetStringEntry(this.path)) + name;
  }

  /** A folder that cannot be read changes nothing. */
  private visit(where: string): void {
    const { sx } = this;
    const folder = withSlash(this.session.app.pictures.resolve(where));
    const names = listFolder(folder, sx.GetStringEntry(this.filter));
    if (!names) return;
    const isHidden = (name: string): boolean =>
      name.endsWith('/')
        ? sx.GetToggleState(this.hideFolders) === 1
        : name.startsWith('.') && sx.GetToggleState(this.hideDotFiles) === 1;
    this.folder = folder;
    sx.SetStringEntry(this.path, folder);
    sx.ChangeScrollList(
      this.list,
      names.filter((name) => !isHidden(name)),
    );
  }

  private enter(folder: string): void {
    this.visit(folder);
    this.sx.SetStringEntry(this.file, '');
  }

  private entered(): void {
    if (isFolder(this.chosen)) this.enter(this.chosen);
    else this.prompt.finish(this.chosen);
  }

  private clicked(name: string): void {
    const { folder, lastClick, request } = this;
    const time = this.session.display.clock.now;
    const isDouble = lastClick?.name === name && time - lastClick.time < DOUBLE_CLICK_MS;
    this.lastClick = isDouble ? undefined : { name, time };
    if (!isDouble) this.sx.SetStringEntry(this.file, name);
    else if (name.endsWith('/')) this.enter(folder + name);
    else if (request.onPick) request.onPick(this.list, folder, folder + name);
    else this.prompt.finish(folder + name);
  }
}

function withSlash(folder: string): string {
  return folder.endsWith('/') ? folder : `${folder}/`;
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The folders, each with a slash, and the files that match, in the order of their character codes. */
function listFolder(folder: string, filter: string): string[] | undefined {
  try {
    const names = readdirSync(folder).map((name) => (isFolder(`${folder}/${name}`) ? `${name}/` : name));
    return ['../', ...names.filter((name) => name.endsWith('/') || matchesFilter(name, filter))].sort();
  } catch {
    return undefined;
  }
}

/** Only `*` is special. */
function matchesFilter(name: string, filter: string): boolean {
  const [first, ...rest] = filter.split('*');
  const last = rest.pop();
  if (last === undefined) return filter === '' || name === filter;
  let at = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(first) && name.endsWith(last) && at <= name.length - last.length;
}

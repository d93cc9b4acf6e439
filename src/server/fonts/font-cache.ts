import { FontFolder } from './font-folder.js';

/** Lets many servers share folders and fonts that have been read once. It does not notice files that change. */
export class FontCache {
  private readonly folders = new Map<string, FontFolder>();

  folder(path: string): FontFolder {
    return this.folders.get(path) ?? this.reread(path);
  }

  reread(path: string): FontFolder {
    const folder = new FontFolder(path);
    this.folders.set(path, folder);
    return folder;
  }
}

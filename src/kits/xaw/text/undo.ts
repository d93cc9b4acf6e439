import { codePoints } from './buffer.js';

/** One replacement: at `position`, `removed` gave way to `inserted`. */
export interface Edit {
  readonly position: number;
  readonly removed: string;
  readonly inserted: string;
}

const lengthOf = (text: string): number => codePoints(text).length;

/** The edits of a text. Undoing walks back to the first, and then turns round and redoes them. */
export class UndoHistory {
  private readonly edits: Edit[] = [];
  /** How many of the edits the text has now. */
  private applied = 0;
  private redoing = false;
  /** What the last edit was part of, if the next may join it, and where that one must touch. */
  private run: { kind: 'typing' | 'erasing'; at: number } | undefined;

  record(edit: Edit): void {
    const { position, removed, inserted } = edit;
    // Edits that were undone stay in the history, as edits that were made and then reversed.
    for (const undone of this.edits.slice(this.applied).reverse()) this.edits.push(reversed(undone));
    const single = (removed + inserted).length === 1 && removed + inserted !== '\n';
    const kind = inserted ? 'typing' : 'erasing';
    const last = single && this.run?.kind === kind ? this.edits.at(-1) : undefined;
    if (last && position === this.run?.at) {
      this.edits.pop();
      this.edits.push({ ...last, removed: last.removed + removed, inserted: last.inserted + inserted });
    } else if (last && removed && position + 1 === this.run?.at) {
      this.edits.pop();
      this.edits.push({ ...edit, removed: removed + last.removed });
    } else this.edits.push(edit);
    this.run = single ? { kind, at: position + lengthOf(inserted) } : undefined;
    this.applied = this.edits.length;
    this.redoing = false;
  }

  /** The edit that takes the text one step on in the present direction. */
  step(): Edit | undefined {
    if (this.edits.length === 0) return undefined;
    this.run = undefined;
    if (this.applied === 0) this.redoing = true;
    else if (this.applied === this.edits.length) this.redoing = false;
    return this.redoing ? this.edits[this.applied++] : reversed(this.edits[--this.applied]);
  }

  turnRound(): void {
    this.redoing = !this.redoing;
  }
}

function reversed({ position, removed, inserted }: Edit): Edit {
  return { position, removed: inserted, inserted: removed };
}

import type { Place } from '../../support/input-error.js';

export interface ResourceEntry {
  readonly specifier: string;
  readonly value: string;
  readonly place: Place;
}

/** The specifiers that share a beginning, as a tree. */
export class SpecifierNode {
  entry: ResourceEntry | undefined;
  /** What follows a dot. */
  readonly tight = new Map<string, SpecifierNode>();
  /** What follows an asterisk. */
  readonly loose = new Map<string, SpecifierNode>();

  child(name: string, loose: boolean): SpecifierNode {
    const children = loose ? this.loose : this.tight;
    const child = children.get(name) ?? new SpecifierNode();
    children.set(name, child);
    return child;
  }
}

interface Candidate {
  readonly node: SpecifierNode;
  /** A level has gone by since the node matched, so only an asterisk can follow. */
  readonly skipped: boolean;
}

/**
 * The specifiers that still match after some levels of a widget's path, best first. Precedence is decided level by
 * level from the left, so extending each candidate in turn keeps the order.
 */
export class SearchList {
  private constructor(private readonly candidates: readonly Candidate[]) {}

  static startingAt(node: SpecifierNode): SearchList {
    return new SearchList([{ node, skipped: false }]);
  }

  /** No line can match here or below. */
  get isEmpty(): boolean {
    return this.candidates.length === 0;
  }

  descend(name: string, className: string): SearchList {
    const next: Candidate[] = [];
    const matched = new Set<SpecifierNode>();
    const waiting = new Set<SpecifierNode>();
    const match = (node: SpecifierNode | undefined): void => {
      if (!node || matched.has(node)) return;
      matched.add(node);
      next.push({ node, skipped: false });
    };
    for (const { node, skipped } of this.candidates) {
      for (const key of [name, className, '?']) {
        if (!skipped) match(node.tight.get(key));
        match(node.loose.get(key));
      }
      if (node.loose.size > 0 && !waiting.has(node)) {
        waiting.add(node);
        next.push({ node, skipped: true });
      }
    }
    return new SearchList(next);
  }

  /** The winning line for one resource of the widget that this list has reached. */
  get(name: string, className: string): ResourceEntry | undefined {
    for (const { node, skipped } of this.candidates) {
      const entry = skipped
        ? (node.loose.get(name)?.entry ?? node.loose.get(className)?.entry)
        : (node.tight.get(name)?.entry ??
          node.loose.get(name)?.entry ??
          node.tight.get(className)?.entry ??
          node.loose.get(className)?.entry);
      if (entry) return entry;
    }
    return undefined;
  }

  /** The lines that end exactly here. */
  entries(): ResourceEntry[] {
    return this.candidates.flatMap(({ node, skipped }) => (node.entry && !skipped ? [node.entry] : []));
  }
}

import type { Client } from './client.js';
import { type ErrorKind, XError } from './errors.js';

/** Anything that a client names with an id. */
export interface Resource {
  readonly id: number;
  /** Runs once, after the id has left the table: through a Free request or the end of its owner. */
  release?(): void;
}

/** A class of resources. `missing` is the error for an id that names none of them. */
export type ResourceClass<T extends Resource> = (abstract new (
  ...args: never[]
) => T) & { readonly missing: ErrorKind };

export class ResourceTable {
  private readonly byId = new Map<number, Resource>();

  /** Throws BadIDChoice unless `client` may give this id to a new resource. */
  checkNewId(client: Client, id: number): void {
    if (!client.ownsId(id) || this.byId.has(id)) throw new XError('IDChoice', id);
  }

  has(id: number): boolean {
    return this.byId.has(id);
  }

  add<T extends Resource>(resource: T): T {
    this.byId.set(resource.id, resource);
    return resource;
  }

  find<T extends Resource>(kind: ResourceClass<T>, id: number): T | undefined {
    const resource = this.byId.get(id);
    return resource instanceof kind ? resource : undefined;
  }

  get<T extends Resource>(kind: ResourceClass<T>, id: number): T {
    const resource = this.byId.get(id);
    if (resource instanceof kind) return resource;
    throw new XError(kind.missing, id);
  }

  free(id: number): void {
    const resource = this.byId.get(id);
    this.byId.delete(id);
    resource?.release?.();
  }

  /** In the order of creation. */
  ownedBy(client: Client): Resource[] {
    return [...this.byId.values()].filter((resource) => client.ownsId(resource.id));
  }
}

// The SYNC extension's counters, and the triggers that watch them.

import type { Client } from '../../client.js';
import type { Timer } from '../../clock.js';
import { NONE } from '../../constants.js';
import { checkEnum, type ErrorKind, XError } from '../../errors.js';
import type { Resource } from '../../resources.js';
import type { Server } from '../../server.js';

export const ValueType = { Absolute: 0, Relative: 1 } as const;
export const TestType = {
  PositiveTransition: 0,
  NegativeTransition: 1,
  PositiveComparison: 2,
  NegativeComparison: 3,
} as const;

const SERVER_TIME_ID = 0x3d;

export interface TriggerValues {
  readonly counter: number;
  readonly valueType: number;
  readonly value: bigint;
  readonly testType: number;
}

export interface Watcher {
  /** The value at which it next has something to do. */
  readonly testValue: bigint;
  changed(old: bigint): void;
  counterDestroyed(): void;
}

export function fitsInt64(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

function checkInt64(value: bigint, operand: bigint): bigint {
  if (!fitsInt64(value)) throw new XError('Value', Number(operand >> 32n), 'the sum does not fit in 64 bits');
  return value;
}

export class Counter implements Resource {
  static readonly missing: ErrorKind = 'SYNC:Counter';
  destroyed = false;
  protected readonly watchers = new Set<Watcher>();

  constructor(
    readonly id: number,
    protected stored: bigint,
  ) {}

  get value(): bigint {
    return this.stored;
  }

  set(value: bigint): void {
    const old = this.stored;
    this.stored = value;
    for (const watcher of this.newestFirst()) if (this.watchers.has(watcher)) watcher.changed(old);
  }

  watch(watcher: Watcher): void {
    this.watchers.add(watcher);
  }

  unwatch(watcher: Watcher): void {
    this.watchers.delete(watcher);
  }

  release(): void {
    this.destroyed = true;
    for (const watcher of this.newestFirst()) if (this.watchers.has(watcher)) watcher.counterDestroyed();
  }

  private newestFirst(): Watcher[] {
    return [...this.watchers].reverse();
  }
}

/** The one system counter, SERVERTIME: the server's clock. */
export class ServerTime extends Counter {
  private timer: Timer | undefined;

  constructor(private readonly server: Server) {
    super(SERVER_TIME_ID, BigInt(server.clock.now));
  }

  override get value(): bigint {
    return BigInt(Math.floor(this.server.clock.now));
  }

  override watch(watcher: Watcher): void {
    if (this.watchers.size === 0) this.stored = this.value;
    super.watch(watcher);
    this.schedule();
  }

  override unwatch(watcher: Watcher): void {
    super.unwatch(watcher);
    this.schedule();
  }

  private schedule(): void {
    const { clock } = this.server;
    if (this.timer) clock.cancel(this.timer);
    const waits = [...this.watchers].map(({ testValue }) => Number(testValue - this.value)).filter((wait) => wait > 0);
    const tick = (): void => {
      this.set(this.value);
      this.schedule();
    };
    const soonest = waits.reduce((a, b) => Math.min(a, b), Infinity);
    this.timer = soonest === Infinity ? undefined : clock.after(soonest, tick);
  }
}

export function getCounter({ server }: Client, id: number): Counter {
  return id === SERVER_TIME_ID ? server.part(ServerTime) : server.resources.get(Counter, id);
}

/** A test of a counter. Without a counter it always holds. */
export class Trigger {
  counter: Counter | undefined;
  testValue: bigint;
  readonly testType: number;

  constructor(client: Client, { counter, valueType, value, testType }: TriggerValues) {
    this.counter = counter === NONE ? undefined : getCounter(client, counter);
    const isRelative = checkEnum(valueType, ValueType.Relative) === ValueType.Relative;
    this.testType = checkEnum(testType, TestType.NegativeComparison);
    if (isRelative && !this.counter) throw new XError('Match', 0, 'a relative value needs a counter');
    this.testValue = isRelative && this.counter ? checkInt64(this.counter.value + value, value) : value;
  }

  get isPositive(): boolean {
    return this.testType === TestType.PositiveTransition || this.testType === TestType.PositiveComparison;
  }

  get isComparison(): boolean {
    return this.testType >= TestType.PositiveComparison;
  }

  /** `old` is the counter's value before a change. */
  holds(old?: bigint): boolean {
    const passes = (value: bigint): boolean => (this.isPositive ? value >= this.testValue : value <= this.testValue);
    if (!this.counter) return true;
    return passes(this.counter.value) && (this.isComparison || (old !== undefined && !passes(old)));
  }
}

function getOwnCounter(client: Client, id: number): Counter {
  const counter = getCounter(client, id);
  if (counter instanceof ServerTime) throw new XError('Access', id, 'only the server changes a system counter');
  return counter;
}

export function createCounter(client: Client, id: number, value: bigint): void {
  client.server.resources.checkNewId(client, id);
  client.server.resources.add(new Counter(id, value));
}

export function setCounter(client: Client, id: number, value: bigint): void {
  getOwnCounter(client, id).set(value);
}

export function changeCounter(client: Client, id: number, amount: bigint): void {
  const counter = getOwnCounter(client, id);
  counter.set(checkInt64(counter.value + amount, amount));
}

export function destroyCounter(client: Client, id: number): void {
  client.server.resources.free(getOwnCounter(client, id).id);
}

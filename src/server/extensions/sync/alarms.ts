import type { Client } from '../../client.js';
import { NONE } from '../../constants.js';
import { checkFlag, type ErrorKind, type Flag, XError } from '../../errors.js';
import type { Resource } from '../../resources.js';
import type { Server } from '../../server.js';
import { fitsInt64, TestType, Trigger, type TriggerValues, ValueType, type Watcher } from './counters.js';

const AlarmState = { Active: 0, Inactive: 1, Destroyed: 2 } as const;

export interface AlarmValues extends Partial<TriggerValues> {
  readonly delta?: bigint;
  readonly events?: Flag;
}

export class Alarm implements Resource, Watcher {
  static readonly missing: ErrorKind = 'SYNC:Alarm';
  trigger: Trigger;
  delta = 1n;
  state: number = AlarmState.Inactive;
  readonly listeners = new Set<Client>();
  private readonly server: Server;

  constructor(
    readonly id: number,
    readonly owner: Client,
  ) {
    this.server = owner.server;
    const testType = TestType.PositiveComparison;
    this.trigger = new Trigger(owner, { counter: NONE, valueType: ValueType.Absolute, value: 0n, testType });
    this.listeners.add(owner);
  }

  get testValue(): bigint {
    return this.trigger.testValue;
  }

  configure(client: Client, values: AlarmValues): void {
    const { trigger: old } = this;
    const listens = values.events === undefined ? this.listeners.has(client) : checkFlag(values.events);
    const trigger = new Trigger(client, {
      counter: values.counter ?? old.counter?.id ?? NONE,
      valueType: values.valueType ?? ValueType.Absolute,
      value: values.value ?? old.testValue,
      testType: values.testType ?? old.testType,
    });
    const delta = values.delta ?? this.delta;
    if (trigger.isPositive ? delta < 0n : delta > 0n) throw new XError('Match', 0, 'the delta runs against the test');
    if (listens) this.listeners.add(client);
    else this.listeners.delete(client);
    old.counter?.unwatch(this);
    this.trigger = trigger;
    this.delta = delta;
    this.state = AlarmState.Active;
    trigger.counter?.watch(this);
  }

  changed(old?: bigint): void {
    if (this.state !== AlarmState.Active || !this.trigger.holds(old)) return;
    const { trigger, delta } = this;
    const reached = trigger.testValue;
    if (!trigger.counter || (delta === 0n && trigger.isComparison)) {
      this.state = AlarmState.Inactive;
    } else {
      // Step on until the test fails again.
      const next = reached + delta * (trigger.isComparison ? (trigger.counter.value - reached) / delta + 1n : 1n);
      if (fitsInt64(next)) trigger.testValue = next;
      else this.state = AlarmState.Inactive;
      trigger.counter.watch(this);
    }
    this.notify(reached);
  }

  counterDestroyed(): void {
    this.state = AlarmState.Inactive;
    this.notify(this.testValue);
    this.trigger.counter = undefined;
  }

  release(): void {
    this.state = AlarmState.Destroyed;
    this.notify(this.testValue);
    this.trigger.counter?.unwatch(this);
  }

  private notify(alarmValue: bigint): void {
    const event = {
      type: 'Extension',
      extension: 'SYNC',
      name: 'AlarmNotify',
      window: NONE,
      alarm: this.id,
      counterValue: this.trigger.counter?.value ?? 0n,
      alarmValue,
      time: this.server.clock.timestamp,
      state: this.state,
    } as const;
    for (const client of this.listeners) client.send(event);
  }
}

export function createAlarm(client: Client, id: number, values: AlarmValues): void {
  client.server.resources.checkNewId(client, id);
  const alarm = new Alarm(id, client);
  alarm.configure(client, values);
  client.server.resources.add(alarm);
  if (alarm.trigger.counter) alarm.changed();
  else alarm.state = AlarmState.Inactive;
}

export function changeAlarm(client: Client, id: number, values: AlarmValues): void {
  const alarm = client.server.resources.get(Alarm, id);
  alarm.configure(client, values);
  alarm.changed();
}

export function destroyAlarm(client: Client, id: number): void {
  client.server.resources.free(client.server.resources.get(Alarm, id).id);
}

/** Lets one part tell others that something happened, without importing them. Listeners run in the order added. */
export class Signal<Args extends unknown[] = []> {
  private listeners: readonly ((...args: Args) => void)[] = [];

  get hasListeners(): boolean {
    return this.listeners.length > 0;
  }

  /** Returns a function that removes the listener. */
  on(listener: (...args: Args) => void): () => void {
    this.listeners = [...this.listeners, listener];
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  emit(...args: Args): void {
    for (const listener of this.listeners) listener(...args);
  }
}

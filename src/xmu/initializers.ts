import type { Application } from '../xt/application.js';

export interface Initializers {
  /** Has `func(app, data)` called the first time that an application is given to `XmuCallInitializers`. */
  XmuAddInitializer<Data>(func: (app: Application, data: Data) => void, data: Data): void;
  XmuCallInitializers(app: Application): void;
}

/** The two calls around a list of their own. C keeps one list for the process, which screens would then share. */
export function XmuCreateInitializers(): Initializers {
  const initializers: ((app: Application) => void)[] = [];
  const initialized = new WeakSet<Application>();
  return {
    XmuAddInitializer(func, data) {
      initializers.push((app) => func(app, data));
    },
    XmuCallInitializers(app) {
      if (initialized.has(app)) return;
      initialized.add(app);
      for (const initialize of initializers) initialize(app);
    },
  };
}

// Motif brings its own vendor shell, whose windows have no border.
import * as xt from '../../xt/index.js';

const defaults = { borderWidth: 0 };

export class ApplicationShell extends xt.subclass(xt.ApplicationShell, { name: 'ApplicationShell', defaults }) {}

export class TopLevelShell extends xt.subclass(xt.TopLevelShell, { name: 'TopLevelShell', defaults }) {}

export class TransientShell extends xt.subclass(xt.TransientShell, { name: 'TransientShell', defaults }) {}

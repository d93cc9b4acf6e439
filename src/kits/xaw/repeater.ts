import type { Timer } from '../../client/index.js';
import { resource } from '../../xt/resource.js';
import { booleanType, callbacks, intType } from '../../xt/types/basic.js';
import { type Actions, subclass } from '../../xt/widget-class.js';
import { Command } from './command.js';

export class Repeater extends subclass(Command, {
  name: 'Repeater',
  description: 'A button that calls back again and again, ever faster, while it is held.',
  resources: {
    initialDelay: resource(intType, 'Delay', 200, 'The milliseconds before the first repeat.'),
    repeatDelay: resource(intType, 'Delay', 50, 'The milliseconds between the first repeats.'),
    decay: resource(intType, 'Decay', 5, 'By how many milliseconds each repeat comes sooner.'),
    minimumDelay: resource(intType, 'MinimumDelay', 10, 'The fewest milliseconds between repeats.'),
    flash: resource(booleanType, 'Boolean', false, 'Whether it blinks at each repeat.'),
    startCallback: callbacks('Called when it is pressed.', 'StartCallback'),
    stopCallback: callbacks('Called when it is let go.', 'StopCallback'),
  },
  translations: `
    <EnterWindow>: highlight()
    <LeaveWindow>: unhighlight()
    <Btn1Down>: set() start()
    <Btn1Up>: stop() unset()`,
  compress: { motion: true },
}) {
  static readonly actions: Actions<Repeater> = { start: (button) => button.start(), stop: (button) => button.stop() };

  private timer: Timer | undefined;

  override finalize(): void {
    super.finalize();
    this.app.removeTimeout(this.timer);
  }

  protected start(): void {
    this.app.removeTimeout(this.timer);
    this.callCallbacks(this.startCallback, undefined);
    this.fire(this.initialDelay, this.repeatDelay);
  }

  protected stop(): void {
    this.app.removeTimeout(this.timer);
    this.callCallbacks(this.stopCallback, undefined);
  }

  /** The timer is set first, so that a callback can stop it. */
  private fire(delay: number, nextDelay: number): void {
    this.timer = this.app.addTimeout(delay, () => {
      if (this.flash) this.blink();
      this.fire(nextDelay, this.decay ? Math.max(nextDelay - this.decay, this.minimumDelay) : nextDelay);
    });
    this.callCallbacks(this.callback, undefined);
  }

  protected blink(): void {
    this.release();
    this.press();
  }
}

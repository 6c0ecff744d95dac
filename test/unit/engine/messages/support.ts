import { createHeadlessDisplay } from '../../../../src/api/headless';
import { contextOf } from '../../../../src/api/context';
import { TestClock } from '../stage';

/** A clock whose timers fire when their time has come. */
class TimedClock extends TestClock {
  after(milliseconds, callback) {
    const timer = { callback, due: this.time + milliseconds };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  advance(milliseconds) {
    this.time += milliseconds;
    for (const timer of [...this.timers]) if (timer.due <= this.time && this.timers.delete(timer)) timer.callback();
  }
}

/** Two clients, a buffer of the first, and all that the user is shown: `echoes` and `notified`. */
export function stage(text = '') {
  const clock = new TimedClock();
  const display = createHeadlessDisplay({ clock });
  const [client, other, watcher] = ['test', 'other', 'watcher'].map((name) => display.createClient(name));
  const buffer = client.createBuffer(text);
  const engine = contextOf(buffer).client.services.display;
  const [echoes, notified] = [[], []];
  watcher.onDidChangeMessage((message) => echoes.push(message));
  engine.messages.warnings.onDidDisplay(({ message }) => notified.push(message));
  const linesOf = (log) => log.getText().split('\n').slice(0, -1);
  return {
    clock,
    client,
    other,
    buffer,
    engine,
    echoes,
    notified,
    messages: () => linesOf(watcher.messagesBuffer()),
    warnings: () => linesOf(watcher.warningsBuffer()),
  };
}

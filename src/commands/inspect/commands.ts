import { commandWindow } from '../../host/command-window';
import type { Runtime } from '../../host/runtime';
import { showFailure } from '../lazy-commands';
import { customize } from './customize-face';
import { describeChar } from './describe-char';
import { faceListReport } from './face-list';
import { showReport } from '../../host/messages/show-report';
import { statisticsReport } from './statistics';

export { customizeFace } from './customize-face';

function customizer(runtime: Runtime): (face: string) => void {
  return (face) => void customize(runtime, face, true).catch(showFailure);
}

export async function listFaces(runtime: Runtime): Promise<void> {
  await showReport(runtime, 'Faces', faceListReport(runtime.display.faces, customizer(runtime)));
}

export async function describeCharAtPoint(runtime: Runtime): Promise<void> {
  const window = commandWindow(runtime);
  if (!window) return;
  const syntax = runtime.display.syntax.of(window.buffer);
  await syntax.load();
  if (!window.isLive) return;
  const scopes = syntax.scopesAt(window.point) ?? [];
  // Point may be off the screen, where no rule has run yet. Laying out its line runs them.
  Array.from(runtime.display.scheduler.walker(window).linesIn({ start: window.point, end: window.point }));
  const report = describeChar({
    context: window.context,
    position: window.point,
    scopes,
    customize: customizer(runtime),
  });
  await showReport(runtime, 'Describe Char', report, { preserveFocus: true });
}

export async function showRedisplayStatistics(runtime: Runtime): Promise<void> {
  const statistics = runtime.display.scheduler.statistics.snapshot();
  await showReport(
    runtime,
    'Redisplay Statistics',
    statisticsReport(statistics, () => void showRedisplayStatistics(runtime)),
  );
}

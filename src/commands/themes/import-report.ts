import type { DisplayString } from '../../api/types';
import { remember } from '../../engine/remember';
import { button, heading } from '../../host/messages/report';
import type { ImportPlan } from './import-plan';
import type { Skipped } from './theme-file';

export interface ReportActions {
  applyColors(): void;
  listFaces(): void;
}

function faces(count: number): string {
  return `${count} ${count === 1 ? 'face' : 'faces'}`;
}

function byReason(skipped: readonly Skipped[]): DisplayString {
  const groups = new Map<string, string[]>();
  for (const { what, reason } of skipped) remember(groups, reason, () => []).push(what);
  return [...groups].map(([reason, all]) => [
    { text: `  Because it ${reason}:\n`, face: 'warning' },
    all.map((what) => `    ${what}\n`),
  ]);
}

export function importReport(
  fileName: string,
  { added, removed, skipped }: ImportPlan,
  actions: ReportActions,
): DisplayString {
  return [
    heading(`Imported ${faces(added.size)} from ${fileName}`),
    added.size > 0 ? 'They are under emacsDisplay.faces in your user settings.\n' : '',
    removed.length > 0 ? `Removed ${faces(removed.length)} of the theme that was imported before.\n` : '',
    '\n',
    button("Apply to VS Code's colours", () => actions.applyColors()),
    '   ',
    button('List faces', () => actions.listFaces()),
    '\n\n',
    heading(skipped.length > 0 ? 'Skipped' : 'Nothing was skipped'),
    byReason(skipped),
  ];
}

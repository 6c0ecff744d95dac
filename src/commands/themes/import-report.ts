import type { DisplayString } from '../../api/types';
import { remember } from '../../engine/remember';
import { button, heading } from '../../host/messages/report';
import type { ImportPlan } from './import-plan';
import type { Skipped } from './theme-file';
import type { AppliedColors } from './workbench-colors';

export interface ReportActions {
  undo(): void;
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
  source: string,
  { added, removed, skipped }: ImportPlan,
  applied: AppliedColors | undefined,
  actions: ReportActions,
): DisplayString {
  return [
    heading(`Imported ${faces(added.size)} from ${source}`),
    added.size > 0 ? 'They are under emacsDisplay.faces in your user settings.\n' : '',
    removed.length > 0 ? `Removed ${faces(removed.length)} of the theme that was imported before.\n` : '',
    applied?.colors.length ? "The editor's colours are under workbench.colorCustomizations.\n" : '',
    applied?.colorTheme ? `The rest of VS Code has the theme ${applied.colorTheme.applied}, to match.\n` : '',
    '\n',
    button('Take it all back', () => actions.undo()),
    '   ',
    button('List faces', () => actions.listFaces()),
    '\n\n',
    heading(skipped.length > 0 ? 'Skipped' : 'Nothing was skipped'),
    byReason(skipped),
  ];
}

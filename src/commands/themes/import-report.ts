import type { DisplayString } from '../../api/types';
import { button, heading } from '../../host/messages/report';
import { leftOut } from '../left-out';
import type { ImportPlan } from './import-plan';
import type { AppliedColors } from './workbench-colors';

export interface ReportActions {
  undo(): void;
  listFaces(): void;
}

function faces(count: number): string {
  return `${count} ${count === 1 ? 'face' : 'faces'}`;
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
    leftOut(skipped),
  ];
}

import type { DisplayString } from '../api/types';
import { button, heading, table } from '../inspect/page';
import type { ImportPlan } from './import-plan';

export interface ReportActions {
  applyColors(): void;
  listFaces(): void;
}

function faces(count: number): string {
  return `${count} ${count === 1 ? 'face' : 'faces'}`;
}

export function importReport(fileName: string, { added, removed, skipped }: ImportPlan, actions: ReportActions): DisplayString {
  return [
    heading(`Imported ${faces(added.size)} from ${fileName}`),
    added.size > 0 ? 'They are under emacsDisplay.faces in your user settings.\n' : '',
    removed.length > 0 ? `Removed ${faces(removed.length)} of the theme that was imported before.\n` : '',
    '\n', button("Apply to VS Code's colours", () => actions.applyColors()), '   ', button('List faces', () => actions.listFaces()), '\n\n',
    heading(skipped.length > 0 ? 'Skipped' : 'Nothing was skipped'),
    table(skipped.map(({ what, reason }) => [{ text: what, face: 'warning' }, `it ${reason}`])),
  ];
}

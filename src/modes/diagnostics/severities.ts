/** The kinds of problem, in the order of `vscode.DiagnosticSeverity`. */
export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;

import { readFileSync } from 'node:fs';
import path from 'node:path';

const files = { dark: 'dark_modern', light: 'light_modern', highContrast: 'hc_black', highContrastLight: 'hc_light' };

export type ThemeName = keyof typeof files;

export interface Theme {
  /** The value for `workbench.colorTheme`. */
  id: string;
  /** Matches the workbench once the theme has loaded. */
  selector: string;
}

/** The ids of the built-in themes differ between versions of VS Code, while their files keep their names. */
export function readThemes(builtInExtensions: string): Record<ThemeName, Theme> {
  const manifest = JSON.parse(readFileSync(path.join(builtInExtensions, 'theme-defaults/package.json'), 'utf8'));
  const contributed: { id: string; path: string }[] = manifest.contributes.themes;
  const entries = Object.entries(files).map(([name, file]) => {
    const id = contributed.find((theme) => theme.path.endsWith(`/${file}.json`))?.id;
    return [name, { id, selector: `.monaco-workbench[class*="${file}-json"]` }];
  });
  return Object.fromEntries(entries);
}

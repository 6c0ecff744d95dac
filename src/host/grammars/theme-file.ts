// Reads the token colours out of a colour theme's files, and out of `editor.tokenColorCustomizations`.

import { parse, type ParseError } from 'jsonc-parser';
import type { TokenColor } from '../../engine/syntax/token-theme';

/** The most files in a chain of `include`s, which also ends a circle of them. */
const MAX_INCLUDES = 16;

/** The scopes that each of the simple keys of `editor.tokenColorCustomizations` stands for in VS Code. */
const GROUPS = {
  comments: ['comment', 'punctuation.definition.comment'],
  strings: ['string', 'meta.embedded.assembly'],
  keywords: ['keyword.control', 'storage', 'storage.type'],
  numbers: ['constant.numeric'],
  types: ['entity.name.type', 'entity.name.class', 'support.type', 'support.class'],
  functions: ['entity.name.function', 'support.function'],
  variables: ['variable', 'entity.name.variable'],
};

type Members = Readonly<Record<string, unknown>>;

export interface ThemeFile {
  readonly path: string;
  read(): Promise<string>;
  /** The file at a path that counts from this one's folder. */
  beside(path: string): ThemeFile;
}

const listIn = (value: unknown): TokenColor[] => (Array.isArray(value) ? (value as TokenColor[]) : []);

async function contentOf(file: ThemeFile): Promise<Members> {
  const text = await file.read();
  if (!file.path.endsWith('.json')) return Object((await import('./property-list')).parsePropertyList(text)) as Members;
  const errors: ParseError[] = [];
  const content: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length > 0) throw new Error(`${file.path} is not valid JSON`);
  return Object(content) as Members;
}

/** The rules of a theme, after those of the theme that it includes. */
export async function tokenColorsIn(file: ThemeFile, depth = 0): Promise<TokenColor[]> {
  if (depth > MAX_INCLUDES) throw new Error(`${file.path} includes itself`);
  const { include, settings, tokenColors } = await contentOf(file);
  const rulesOf = async (value: unknown): Promise<TokenColor[]> =>
    typeof value === 'string' ? tokenColorsIn(file.beside(value), depth + 1) : listIn(value);
  return [...(await rulesOf(include)), ...(await rulesOf(Array.isArray(settings) ? settings : tokenColors))];
}

/** Whether a key such as `[Monokai][*Dark*]` names a theme. */
function namesTheme(key: string, theme: string): boolean {
  return [...key.matchAll(/\[(\*?)(.*?)(\*?)\]/g)].some(([, anyStart, name, anyEnd]) => {
    if (anyStart) return anyEnd ? theme.includes(name) : theme.endsWith(name);
    return anyEnd ? theme.startsWith(name) : theme === name;
  });
}

/** The rules that a person has written for all themes, and then those for this one. */
export function customTokenColors(customizations: unknown, theme: string): TokenColor[] {
  const own = Object.entries(Object(customizations) as Members).filter(([key]) => namesTheme(key, theme));
  return [customizations, ...own.map(([, section]) => section)].flatMap((value) => {
    const section = Object(value) as Members;
    const groups = Object.entries(GROUPS).map(([name, scope]) => {
      const style = section[name];
      return { scope, settings: typeof style === 'string' ? { foreground: style } : style } as TokenColor;
    });
    return [...groups, ...listIn(section.textMateRules)];
  });
}

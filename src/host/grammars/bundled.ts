// A remote server has none of the extensions that give VS Code its built-in languages. So the build puts a grammar and
// a language configuration for each of those into our own extension, and they serve wherever no installed one does.

/** The folder of these files in the built extension. */
export const BUNDLED_FOLDER = 'languages';

/** The grammar's name in `tm-grammars`, its scope, and the ids of its languages. One with none is only embedded. */
const GRAMMARS: readonly (readonly [name: string, scopeName: string, ...languages: string[]])[] = [
  ['bat', 'source.batchfile', 'bat'],
  ['bibtex', 'text.bibtex', 'bibtex'],
  ['c', 'source.c', 'c'],
  ['clojure', 'source.clojure', 'clojure'],
  ['coffee', 'source.coffee', 'coffeescript'],
  ['cpp', 'source.cpp', 'cpp', 'cuda-cpp'],
  ['cpp-macro', 'source.cpp.embedded.macro'],
  ['csharp', 'source.cs', 'csharp'],
  ['css', 'source.css', 'css'],
  ['dart', 'source.dart', 'dart'],
  ['diff', 'source.diff', 'diff'],
  ['docker', 'source.dockerfile', 'dockerfile'],
  ['dotenv', 'source.dotenv', 'dotenv'],
  ['fsharp', 'source.fsharp', 'fsharp'],
  ['go', 'source.go', 'go'],
  ['groovy', 'source.groovy', 'groovy'],
  ['handlebars', 'text.html.handlebars', 'handlebars'],
  ['hlsl', 'source.hlsl', 'hlsl'],
  ['html', 'text.html.basic'],
  ['html-derivative', 'text.html.derivative', 'html'],
  ['ini', 'source.ini', 'ini', 'properties'],
  ['java', 'source.java', 'java'],
  ['javascript', 'source.js', 'javascript'],
  ['json', 'source.json', 'json'],
  ['jsonc', 'source.json.comments', 'jsonc', 'snippets'],
  ['jsonl', 'source.json.lines', 'jsonl'],
  ['jsx', 'source.js.jsx', 'javascriptreact'],
  ['julia', 'source.julia', 'julia'],
  ['latex', 'text.tex.latex', 'latex'],
  ['less', 'source.css.less', 'less'],
  ['log', 'text.log', 'log'],
  ['lua', 'source.lua', 'lua'],
  ['make', 'source.makefile', 'makefile'],
  ['markdown', 'text.html.markdown', 'markdown'],
  ['objective-c', 'source.objc', 'objective-c'],
  ['objective-cpp', 'source.objcpp', 'objective-cpp'],
  ['perl', 'source.perl', 'perl'],
  ['php', 'source.php', 'php'],
  ['powershell', 'source.powershell', 'powershell'],
  ['pug', 'text.pug', 'jade'],
  ['python', 'source.python', 'python'],
  ['r', 'source.r', 'r'],
  ['raku', 'source.perl.6', 'raku'],
  ['regexp', 'source.regexp.python'],
  ['rst', 'source.rst', 'restructuredtext'],
  ['ruby', 'source.ruby', 'ruby'],
  ['rust', 'source.rust', 'rust'],
  ['scss', 'source.css.scss', 'scss'],
  ['shaderlab', 'source.shaderlab', 'shaderlab'],
  ['shellscript', 'source.shell', 'shellscript'],
  ['sql', 'source.sql', 'sql'],
  ['swift', 'source.swift', 'swift'],
  ['tex', 'text.tex', 'tex'],
  ['tsx', 'source.tsx', 'typescriptreact'],
  ['typescript', 'source.ts', 'typescript'],
  ['vb', 'source.asp.vb.net', 'vb'],
  ['xml', 'text.xml', 'xml'],
  ['xsl', 'text.xml.xsl', 'xsl'],
  ['yaml', 'source.yaml', 'yaml', 'dockercompose'],
];

/** The ids of the languages that take their configuration from each definition in `monaco-editor`. */
const CONFIGURATIONS: Readonly<Record<string, readonly string[]>> = {
  bat: ['bat'],
  clojure: ['clojure'],
  coffee: ['coffeescript'],
  cpp: ['c', 'cpp', 'cuda-cpp', 'hlsl', 'objective-cpp', 'shaderlab'],
  csharp: ['csharp'],
  css: ['css'],
  dart: ['dart'],
  dockerfile: ['dockerfile'],
  fsharp: ['fsharp'],
  go: ['go'],
  handlebars: ['handlebars'],
  html: ['html'],
  ini: ['ini', 'properties', 'dotenv'],
  java: ['java', 'groovy'],
  julia: ['julia'],
  less: ['less'],
  lua: ['lua'],
  markdown: ['markdown'],
  'objective-c': ['objective-c'],
  perl: ['perl', 'raku'],
  php: ['php'],
  powershell: ['powershell'],
  pug: ['jade'],
  python: ['python'],
  r: ['r'],
  restructuredtext: ['restructuredtext'],
  ruby: ['ruby'],
  rust: ['rust'],
  scss: ['scss'],
  shell: ['shellscript', 'makefile'],
  sql: ['sql'],
  swift: ['swift'],
  typescript: ['javascript', 'javascriptreact', 'typescript', 'typescriptreact', 'json', 'jsonc', 'jsonl', 'snippets'],
  vb: ['vb'],
  xml: ['xml', 'xsl'],
  yaml: ['yaml', 'dockercompose'],
};

/** The bundled files, listed as an extension's manifest would list them. */
export function bundledContributions(): {
  readonly grammars: readonly { readonly scopeName: string; readonly language?: string; readonly path: string }[];
  readonly languages: readonly { readonly id: string; readonly configuration: string }[];
} {
  return {
    grammars: GRAMMARS.flatMap(([name, scopeName, ...languages]) => {
      const grammar = { scopeName, path: `${BUNDLED_FOLDER}/grammars/${name}.json` };
      return languages.length > 0 ? languages.map((language) => ({ ...grammar, language })) : [grammar];
    }),
    languages: Object.entries(CONFIGURATIONS).flatMap(([name, ids]) =>
      ids.map((id) => ({ id, configuration: `${BUNDLED_FOLDER}/configurations/${name}.json` })),
    ),
  };
}

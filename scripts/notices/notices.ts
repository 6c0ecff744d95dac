/** Makes the text of THIRD-PARTY-NOTICES.md from what the last build put in the bundles. */
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Metafile } from 'esbuild';
import { bundledContributions } from '../../src/host/grammars/bundled';
import { CONFIGURATIONS_PACKAGE, GRAMMARS_PACKAGE } from '../build/languages';
import { metafiles, root } from '../paths';

export const noticesFile = path.join(root, 'THIRD-PARTY-NOTICES.md');

/** A part of one of a package's files. */
interface Excerpt {
  file: string;
  pattern: RegExp;
}

/** The notices that stand elsewhere than in a package's licence file. */
const EXCERPTS: Record<string, Excerpt[] | undefined> = {
  'jpeg-js': [
    { file: 'lib/decoder.js', pattern: /^ *Copyright 2011[^]*?limitations under the License\./m },
    { file: 'lib/encoder.js', pattern: /^ *Copyright \(c\) 2008[^]*?SUCH DAMAGE\./m },
  ],
  omggif: [{ file: 'omggif.js', pattern: /^[^]*?IN THE SOFTWARE\./ }],
  pako: [{ file: 'lib/zlib/inflate.js', pattern: /^\/\/ \(C\)[^]*?source distribution\./m }],
  'vscode-textmate': [
    { file: 'ThirdPartyNotices.txt', pattern: /^The following third party software is compiled into[^]*/m },
  ],
};

/** What comes in by way of our source or of a package, with its licence in this folder. */
const CARRIED = [
  {
    title: 'X11 colour names',
    file: 'x11-rgb.txt',
    about: "The table of colour names is made from X.Org's `rgb.txt`.",
  },
  {
    title: 'Unicode data',
    file: 'unicode.txt',
    about: 'Tables made from the Unicode Character Database are in',
    carriers: ['@eslint-community/regexpp', 'bidi-js', 'get-east-asian-width', 'vscode-textmate'],
  },
  {
    title: 'Apache License 2.0',
    file: 'apache-2.0.txt',
    about:
      'This licence covers the Dockerfile grammar, and the JPEG decoders, which share their origin with that of PDF.js, in',
    carriers: ['jpeg-js', 'utif2'],
  },
];

const read = (...parts: string[]): string => readFileSync(path.join(...parts), 'utf8').replaceAll('\r\n', '\n');

/** The folder of each package that gave a bundle any bytes, by name. */
export function bundledPackages(): Map<string, string> {
  const builds: Metafile[] = JSON.parse(read(metafiles));
  const inputs = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.entries(output.inputs));
  const packages = new Map<string, string>();
  for (const [file, { bytesInOutput }] of inputs) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file) ?? [];
    if (folder && bytesInOutput > 0) packages.set(name, path.resolve(root, folder));
  }
  return packages;
}

function section(title: string, about: string, texts: string[]): string {
  const blocks = texts.map((text) => `\`\`\`text\n${text.replace(/[ \t]+$/gm, '').replace(/^\n+|\n+$/g, '')}\n\`\`\``);
  return [`## ${title}`, about, ...blocks].join('\n\n');
}

function packageSection(name: string, folder: string): string {
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => read(folder, file));
  for (const { file, pattern } of EXCERPTS[name] ?? []) {
    const excerpt = pattern.exec(read(folder, file));
    if (!excerpt) throw new Error(`The notice in ${name}/${file} has changed or moved.`);
    texts.push(excerpt[0].replace(/^\/\/ ?/gm, ''));
  }
  if (texts.length === 0) throw new Error(`${name} has no licence file. Add its notice to EXCERPTS.`);
  return section(name, `Licence: ${JSON.parse(read(folder, 'package.json')).license}.`, texts);
}

/** The grammars' own notices, out of the hundreds that their package carries. */
function grammarsSection(): string {
  const files = new Set(bundledContributions().grammars.map((grammar) => path.basename(grammar.path)));
  const texts = read(GRAMMARS_PACKAGE, 'NOTICE')
    .split(/^=+\n/m)
    .flatMap((notice) => {
      const [, names = '', text = ''] = /^Files: +(.*)\n([^]*)/.exec(notice) ?? [];
      const ours = names.split(', ').filter((name) => files.has(name));
      return ours.length > 0 ? `Files:   ${ours.join(', ')}\n${text}` : [];
    });
  const about =
    'The grammars in `languages` come from `tm-grammars`. Most reached it through VS Code, and the last block lists the projects that wrote those, with the MIT and Apache licences standing elsewhere in this file.';
  return section('Grammars', about, [read(GRAMMARS_PACKAGE, 'LICENSE'), ...texts, read(__dirname, 'grammars.txt')]);
}

function configurationsSection(): string {
  const about = 'The language configurations in `languages` are made from those of `monaco-editor`. Licence: MIT.';
  return section('Language configurations', about, [read(CONFIGURATIONS_PACKAGE, 'LICENSE')]);
}

export function notices(): string {
  const packages = bundledPackages();
  const packageSections = [...packages].sort().map(([name, folder]) => packageSection(name, folder));
  const carriedSections = CARRIED.flatMap(({ title, file, about, carriers }) => {
    const bundled = carriers?.filter((name) => packages.has(name)).map((name) => `\`${name}\``);
    if (bundled?.length === 0) return [];
    return section(title, bundled ? `${about} ${new Intl.ListFormat('en-GB').format(bundled)}.` : about, [
      read(__dirname, file),
    ]);
  });
  const opening =
    '# Third-party notices\n\nEmacs Display bundles the software and data below. `npm run notices` writes this file.';
  return `${[opening, ...packageSections, grammarsSection(), configurationsSection(), ...carriedSections].join('\n\n')}\n`;
}

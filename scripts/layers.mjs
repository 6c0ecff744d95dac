// The lint rule that keeps the folders of src in layers and its files out of circles. It needs no type information: it
// parses each file once, and follows relative imports only.

import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** The entries of src, from the top. Each imports only from itself and from those after it. */
export const LAYERS = ['extension.ts', 'commands', 'terminals', 'modes', 'host', 'api', 'rules', 'engine'];

function isTypeOnly({ isTypeOnly, importClause: clause, exportClause = clause?.namedBindings }) {
  if (isTypeOnly || clause?.isTypeOnly) return true;
  const names = exportClause?.elements ?? [];
  return !clause?.name && names.length > 0 && names.every((name) => name.isTypeOnly);
}

/** The files that a text imports. `runs` says whether an import loads the file, as one of types alone does not. */
function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const imports = [];
  const add = (specifier, runs) => {
    if (!specifier?.text?.startsWith('.')) return;
    const named = path.resolve(path.dirname(file), specifier.text);
    const target = [`${named}.ts`, path.join(named, 'index.ts')].find(existsSync) ?? named;
    imports.push({ target, runs, offset: specifier.getStart(source) });
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) add(node.moduleSpecifier, !isTypeOnly(node));
    else if (ts.isImportTypeNode(node)) add(node.argument.literal, false);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword)
      add(node.arguments[0], true);
    ts.forEachChild(node, visit);
  };
  visit(source);
  return imports;
}

/** What each file loads, with the time of its last change, since an editor keeps this module between saves. */
const loaded = new Map();

function loadedBy(file) {
  const changed = file.endsWith('.ts') && statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return [];
  if (loaded.get(file)?.changed !== changed) {
    const imports = importsIn(file, readFileSync(file, 'utf8'));
    loaded.set(file, { changed, targets: imports.filter(({ runs }) => runs).map(({ target }) => target) });
  }
  return loaded.get(file).targets;
}

export const layers = {
  meta: {
    type: 'problem',
    messages: {
      unlisted: '{{layer}} is not a layer. Move the file, or add the layer to scripts/layers.mjs and the architecture.',
      upward: '{{layer}} may not import {{other}}, which is not below it.',
      circle: 'These files import each other in a circle: {{files}}.',
    },
  },
  create: (context) => ({
    Program(node) {
      const { cwd, filename, sourceCode } = context;
      const src = path.join(cwd, 'src', path.sep);
      const nameOf = (file) => (file.startsWith(src) ? file.slice(src.length) : file);
      const layerOf = (file) => nameOf(file).split(path.sep)[0];
      const layer = layerOf(filename);
      if (!LAYERS.includes(layer)) return context.report({ node, messageId: 'unlisted', data: { layer } });

      // A circle that leaves the layer has an upward import, which is reported where it stands.
      const seen = new Set();
      const wayBack = (file) => {
        if (file === filename) return [file];
        if (seen.has(file) || layerOf(file) !== layer) return undefined;
        seen.add(file);
        for (const next of loadedBy(file)) {
          const rest = wayBack(next);
          if (rest) return [file, ...rest];
        }
      };

      for (const { target, runs, offset } of importsIn(filename, sourceCode.text)) {
        const report = (messageId, data) =>
          context.report({ loc: sourceCode.getLocFromIndex(offset), messageId, data });
        if (LAYERS.indexOf(layerOf(target)) < LAYERS.indexOf(layer)) report('upward', { layer, other: nameOf(target) });
        const way = runs && wayBack(target);
        if (way) report('circle', { files: [filename, ...way].map(nameOf).join(' → ') });
      }
    },
  }),
};

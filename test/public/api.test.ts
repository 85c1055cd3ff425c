import { readFileSync } from 'node:fs';
import { en } from 'maskwright/locales/en';
import ts from 'typescript';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { compile, ENTRIES } from './compiler.js';

const program = compile();
const checker = program.getTypeChecker();

const print = (type: ts.Type, flags = 0) =>
  checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | flags);

const isOurs = ({ declarations = [] }: ts.Symbol) =>
  declarations.some(
    (node) =>
      !node.getSourceFile().fileName.includes('node_modules') &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
  );

function membersOf(type: ts.Type, prefix = '') {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !member.name.startsWith('#'))
    .map((member) => {
      const optional = member.flags & ts.SymbolFlags.Optional ? '?' : '';
      const name = checker.symbolToString(member);
      return `  ${prefix}${name}${optional}: ${print(checker.getTypeOfSymbol(member))}`;
    })
    .sort();
}

function describeExport(alias: ts.Symbol): string[] {
  const { name } = alias;
  const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  const value = checker.getTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.Class) {
    const constructors = value
      .getConstructSignatures()
      .map(
        (call) =>
          `  new ${checker.signatureToString(call, undefined, ts.TypeFormatFlags.NoTruncation)}`,
      );
    return [
      `class ${name}`,
      ...constructors,
      ...membersOf(value, 'static '),
      ...membersOf(declared),
    ];
  }
  if (symbol.flags & ts.SymbolFlags.Interface) return [`interface ${name}`, ...membersOf(declared)];
  if (symbol.flags & ts.SymbolFlags.Value) {
    // The iterators are constants with a constructor type, so that their columns are typed.
    const instances = value.getConstructSignatures().map((call) => call.getReturnType());
    // A program that leaves out a function's last options has a promise of its own.
    const line = `${name}: ${print(value)}`;
    const forms = new Set([line.replace(/, \{[^}]*\}\?: \w+\) =>/, ') =>'), line]);
    return [...forms, ...instances.flatMap((type) => membersOf(type))];
  }
  const members = declared.flags & ts.TypeFlags.Object ? membersOf(declared) : [];
  return members.length
    ? [`type ${name}`, ...members]
    : [`type ${name} = ${print(declared, ts.TypeFormatFlags.InTypeAlias)}`];
}

/** A line without what may change freely: the order of a union or of members, and a parameter's name. */
const essenceOf = (line: string) =>
  line
    .replace(/\((\{[^}]*\}|\w+)(\??):/g, '($2:')
    .replace(/, \{[^}]*\}\?:/g, ', ?:')
    .split(/[|;{}]| = |\?: /)
    .map((part) => part.trim())
    .filter(Boolean)
    .sort()
    .join() + (line.match(/\?:/g)?.length ?? 0);

const promised = readFileSync(new URL('api.txt', import.meta.url), 'utf8').split('\n');
const byEssence = new Map(promised.map((line) => [essenceOf(line), line]));
const asPromised = (line: string) =>
  promised.includes(line) ? line : (byEssence.get(essenceOf(line)) ?? line);

/**
 * Inputs that take more than they did. The old line stays in the snapshot beside the new one, and
 * `released.test.ts` compiles a program that relies on it.
 */
const WIDENED = {
  'maskwright/grid': [
    /^ {2}validate\?: \(\(edit: CellEdit\) =>/,
    /^ {2}messages\?: Partial<\{ null:/,
  ],
};
const WIDENED_DOUBT = '  doubt?: boolean | "note" | undefined';

function withWidened(path: string, line: string): string[] {
  if (essenceOf(line) === essenceOf(WIDENED_DOUBT)) return ['  doubt?: boolean | undefined', line];
  const start = line.slice(0, line.indexOf(':') + 1);
  const isOld = (was: string) =>
    was.startsWith(start) && WIDENED[path]?.some((kind) => kind.test(was));
  return [...new Set(start ? promised.filter(isOld) : []), line];
}

// What is in the snapshot is promised to users: add to it, but do not take from it.
test('the public API is the promised one', async () => {
  const sections = ENTRIES.toSorted().map(([path, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const symbols = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    return [
      `# ${path}`,
      ...symbols
        .flatMap(describeExport)
        .map(asPromised)
        .flatMap((line) => withWidened(path, line)),
    ].join('\n');
  });
  sections.push(['# the keys of issues', ...Object.keys(en.issues).sort()].join('\n'));
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('api.txt');
});

test('the package exports the same paths that the tests import', () => {
  const exported = Object.keys(manifest.exports).filter((path) => !/\.(css|json)$/.test(path));
  expect(exported.map((path) => path.replace('.', 'maskwright')).sort()).toEqual(
    ENTRIES.map(([path]) => path).sort(),
  );
});

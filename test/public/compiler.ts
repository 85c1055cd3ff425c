import { resolve } from 'node:path';
import ts from 'typescript';
import config from '../../vite.config.js';

/** Each import path of the package that has code, with its source file. */
export const ENTRIES = Object.entries(config.resolve?.alias as Record<string, string>).filter(
  ([, file]) => file.endsWith('.ts'),
);

/** A strict program of the entry points and of `files`, which exist in memory only. */
export function compile(files: Record<string, string> = {}) {
  const options: ts.CompilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    skipLibCheck: true,
    noUncheckedSideEffectImports: false,
    types: ['node'],
    paths: Object.fromEntries(ENTRIES.map(([path, file]) => [path, [file]])),
  };
  const sources = new Map(Object.entries(files).map(([name, code]) => [resolve(name), code]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram([...sources.keys(), ...ENTRIES.map(([, file]) => file)], options, host);
}

// The files of a program, parsed and with their imports resolved, as all the stages see them.
import type { File, Node } from '@babel/types';

/** One file of the program. */
export interface SourceFile {
  /** Absolute, with forward slashes. */
  path: string;
  /** The name that diagnostics show. */
  name: string;
  text: string;
  /** `text` in spellings that the checker reads. */
  checkerText: string;
  ast: File;
  /** It was named by the user, so PHP code may call what it exports. */
  isInput: boolean;
  /** A `.d.ts` file. */
  isDeclaration: boolean;
  /** It has an import or an export, so its names are its own. */
  isModule: boolean;
  /** The file that each import specifier leads to. */
  imports: Map<string, SourceFile>;
  /** The files of its `/// <reference path>` lines. */
  references: SourceFile[];
}

export interface Project {
  /** Each file comes after those that it imports or references, cycles aside. */
  files: SourceFile[];
  inputs: SourceFile[];
  /** The folder that was named as the input, if one was. */
  root?: string;
}

export function isDeclarationFile(file: string): boolean {
  return /\.d\.([^./]+\.)?[cm]?ts$/.test(file);
}

/** The module that a statement names, if it names one. */
export function specifierOf(node: Node): (Node & { value: string }) | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
      return node.source ?? undefined;
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference' ? node.moduleReference.expression : undefined;
    case 'CallExpression': {
      const [argument] = node.arguments;
      return node.callee.type === 'Import' && argument?.type === 'StringLiteral' ? argument : undefined;
    }
    default:
      return undefined;
  }
}

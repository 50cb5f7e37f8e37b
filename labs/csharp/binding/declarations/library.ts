import { libraryDeclarations } from '../../../dotnet/library';
import type { TypeDeclaration } from '../../../dotnet/library/declare';
import { named, type NamedType, type Type, type TypeKeyword } from '../../symbols/types';
import { parseTypeHeader } from '../../syntax';
import { type Findings, outermostScope } from '../scope';
import { DeclaredType } from './declared-type';
import { importing, type Imports } from './imports';
import { TypeTable } from './type-table';
import { KEYWORD_TYPE_NAMES } from '../../../dotnet/objects/keywords';

interface Library {
  readonly table: TypeTable;
  readonly byMetadataName: ReadonlyMap<string, DeclaredType>;
  /** Mistakes in the library's own signatures, which a test requires to be none. */
  readonly findings: Findings;
}

let loaded: Library | null = null;
const keywordTypes = new Map<TypeKeyword, NamedType>();

/** The library's symbols, shared by every compilation. A member is parsed when its name is first asked for. */
export function library(): Library {
  return (loaded ??= loadLibrary());
}

function loadLibrary(): Library {
  const table = new TypeTable(null);
  const byMetadataName = new Map<string, DeclaredType>();
  const findings: Findings = { diagnostics: [], observations: null };
  const usings = importing([...new Set(libraryDeclarations.map(({ namespace }) => namespace))]);
  const everything: Imports = { parent: null, table, namespace: '', usings };
  const nestedLast = libraryDeclarations.toSorted((a, b) => Number(!!a.nestedIn) - Number(!!b.nestedIn));
  for (const declaration of nestedLast) {
    const imports = { parent: everything, table, namespace: declaration.namespace, usings: importing([]) };
    const enclosing = enclosingType(table, declaration);
    const scope = { ...outermostScope({ findings, assembly: null, tree: null, imports }), type: enclosing };
    const type = new DeclaredType(parseTypeHeader(declaration.header), scope, declaration);
    if (enclosing) enclosing.nestedTypes.push(type);
    else table.add(type);
    byMetadataName.set(type.metadataName, type);
  }
  return { table, byMetadataName, findings };
}

/** `nestedIn` is a bare name, or one with its arity such as ``List`1``. */
function enclosingType(table: TypeTable, { namespace, nestedIn }: TypeDeclaration): DeclaredType | null {
  if (!nestedIn) return null;
  const [name, arity = '0'] = nestedIn.split('`');
  const found = table.named(namespace, name).find((type) => type.arity === Number(arity));
  if (!found) throw new Error(`The library nests a type in ${nestedIn}, which it does not declare.`);
  return found;
}

export function findLibraryType(metadataName: string, ...args: Type[]): NamedType | null {
  const definition = library().byMetadataName.get(metadataName);
  return definition ? named(definition, args) : null;
}

/** A type that the language itself depends on. */
export function libraryType(metadataName: string, ...args: Type[]): NamedType {
  const type = findLibraryType(metadataName, ...args);
  if (!type) throw new Error(`The library does not declare ${metadataName}.`);
  return type;
}

export function keywordType(keyword: TypeKeyword): NamedType {
  let type = keywordTypes.get(keyword);
  if (!type) {
    type = libraryType(`System.${KEYWORD_TYPE_NAMES[keyword]}`);
    keywordTypes.set(keyword, type);
  }
  return type;
}

export function nullableOf(underlying: Type): NamedType {
  return libraryType('System.Nullable`1', underlying);
}

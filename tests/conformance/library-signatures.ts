import { join } from 'node:path';
import { parseMemberSignature, parseTypeHeader } from '../../labs/csharp/syntax';
import type { MemberDeclaration, Parameter, TypeSyntax } from '../../labs/csharp/syntax/tree';
import { libraryDeclarations } from '../../labs/dotnet/library';
import type { TypeDeclaration } from '../../labs/dotnet/library/declare';
import { PROJECT_ROOT } from '../oracle/process';
import { KEYWORD_TYPE_NAMES } from '../../labs/dotnet/objects/keywords';

export const SIGNATURES = join(PROJECT_ROOT, 'tests/recordings/dotnet-signatures.json');

const KEYWORD_OF = new Map(Object.entries(KEYWORD_TYPE_NAMES).map(([keyword, name]) => [name, keyword]));

function simpleNameOf(header: string): string {
  const syntax = parseTypeHeader(header);
  const arity = syntax.kind === 'enum' ? 0 : syntax.typeParameters.length;
  return arity === 0 ? syntax.name.text : `${syntax.name.text}\`${arity}`;
}

export function metadataNameOf(declaration: TypeDeclaration): string {
  const { namespace, nestedIn } = declaration;
  const enclosing = nestedIn?.includes('<') ? simpleNameOf(`class ${nestedIn}`) : nestedIn;
  return `${namespace}.${enclosing ? `${enclosing}+` : ''}${simpleNameOf(declaration.header)}`;
}

let valueTypes: Set<string> | undefined;

/** On any other type a `?` is only an annotation, which the recording leaves out. */
function isValueType(name: string): boolean {
  valueTypes ??= new Set(
    libraryDeclarations
      .map(({ header }) => parseTypeHeader(header))
      .filter((syntax) => syntax.kind === 'enum' || (syntax.kind === 'class' && syntax.keyword === 'struct'))
      .map(({ name }) => KEYWORD_OF.get(name.text) ?? name.text),
  );
  return valueTypes.has(name.split('<')[0]);
}

export function canonicalType(type: TypeSyntax): string {
  switch (type.kind) {
    case 'predefinedType':
      return type.keyword;
    case 'name':
      return (KEYWORD_OF.get(type.text) ?? type.text) + angled(type.typeArguments.map(canonicalType));
    case 'qualifiedName':
      return canonicalType(type.right);
    case 'arrayType':
      return `${canonicalType(type.elementType)}[${','.repeat(type.rank - 1)}]`;
    case 'nullableType': {
      const element = canonicalType(type.elementType);
      return isValueType(element) ? `${element}?` : element;
    }
    case 'tupleType':
      return `ValueTuple${angled(type.elements.map((element) => canonicalType(element.type)))}`;
    default:
      throw new Error(`A signature cannot contain a type of kind ${type.kind}.`);
  }
}

function angled(names: string[]): string {
  return names.length === 0 ? '' : `<${names.join(', ')}>`;
}

export function canonicalParameters(parameters: readonly Parameter[]): string {
  return parameters
    .map(({ isThis, isParams, refKind, type, name, defaultValue }) => {
      const words = [
        isThis && 'this',
        isParams && 'params',
        (refKind === 'ref' || refKind === 'out') && refKind,
      ];
      return [...words, canonicalType(type), name.text + (defaultValue ? '?' : '')].filter(Boolean).join(' ');
    })
    .join(', ');
}

function canonicalMember(member: MemberDeclaration): string {
  switch (member.kind) {
    case 'constructor':
      return `new(${canonicalParameters(member.parameters)})`;
    case 'method': {
      const name = member.name.text + angled(member.typeParameters.map((each) => each.name.text));
      return `${canonicalType(member.returnType)} ${name}(${canonicalParameters(member.parameters)})`;
    }
    case 'operator':
      return `${canonicalType(member.returnType)} operator ${member.name.text}(${canonicalParameters(member.parameters)})`;
    case 'property':
    case 'indexer': {
      const name =
        member.kind === 'indexer' ? `this[${canonicalParameters(member.parameters)}]` : member.name.text;
      return `${canonicalType(member.type)} ${name}${member.accessors.some(({ keyword }) => keyword !== 'get') ? ' set' : ''}`;
    }
    case 'event':
      return `event ${canonicalType(member.type)} ${member.name.text}`;
    case 'field': {
      const text = `${canonicalType(member.type)} ${member.declarators[0].name.text}`;
      if (member.isEvent) return `event ${text}`;
      return member.modifiers.includes('const') || member.modifiers.includes('readonly')
        ? text
        : `${text} set`;
    }
    default:
      throw new Error(`A library member cannot be a ${member.kind}.`);
  }
}

/** A member as the recording spells it, or null for an explicit implementation, which no program can name. */
export function canonicalSignature(signature: string): string | null {
  const member = parseMemberSignature(signature);
  if ('explicitInterface' in member && member.explicitInterface) return null;
  const { modifiers } = member;
  const isStatic = modifiers.includes('static') || modifiers.includes('const');
  return (
    (modifiers.includes('protected') ? 'protected ' : '') +
    (isStatic ? 'static ' : '') +
    canonicalMember(member)
  );
}

/** `T?` is Nullable<T> or an annotation according to T's constraints, so the two spellings are taken as one. */
export function comparable(signature: string): string {
  return signature.replace(/ = .*/s, '').replace(/\b(T|T[A-Z]\w*)\?/g, '$1');
}

import { isRealExtensionMethod, isRealNamespace, isRealType } from '../../../dotnet/library/real-api';
import type { Diagnostic } from '../../../core/source';
import { type SyntaxTree, walk } from '../../syntax';
import type { Identifier, NamespaceMember, TypeDeclarationSyntax } from '../../syntax/tree';
import { IMPLICIT_USINGS } from './imports';
import { segmentsOf } from './program-types';
import { qualify } from './type-table';

/*
 * A scenario is compiled together with the code that it judges, and C# prefers a program's own
 * declarations to the library's. So an answer may not take over a name of .NET's that the scenario uses.
 */

/** The class of the top-level statements, whose members come before every other name there. */
const SCENARIO_CLASS = 'Program';

interface Vocabulary {
  readonly names: ReadonlySet<string>;
  readonly namespaces: readonly string[];
}

function vocabularyOf(trees: readonly SyntaxTree[]): Vocabulary {
  const names = new Set<string>();
  for (const { root } of trees) {
    walk(root, (node) => {
      if (node.kind === 'name') names.add(node.text);
    });
  }
  const imported = trees.flatMap(({ root }) =>
    root.usings.flatMap(({ target }) =>
      target.kind === 'name' || target.kind === 'qualifiedName' ? [segmentsOf(target).join('.')] : [],
    ),
  );
  return { names, namespaces: [...IMPLICIT_USINGS, ...imported] };
}

function hidesRealType(namespace: string, name: string, arity: number, judge: Vocabulary): boolean {
  const homes = namespace === '' ? judge.namespaces : [namespace];
  return judge.names.has(name) && homes.some((home) => isRealType(home, name, arity));
}

function takenByType(type: TypeDeclarationSyntax, namespace: string, judge: Vocabulary): Identifier[] {
  const { name } = type;
  const arity = type.kind === 'enum' ? 0 : type.typeParameters.length;
  const fullName = qualify(namespace, name.text);
  if (
    fullName === SCENARIO_CLASS ||
    hidesRealType(namespace, name.text, arity, judge) ||
    (judge.names.has(name.text) && isRealNamespace(fullName))
  ) {
    return [name];
  }
  return (type.kind === 'class' ? type.members : [])
    .flatMap((member) => (member.kind === 'method' && member.parameters[0]?.isThis ? [member.name] : []))
    .filter(
      ({ text }) =>
        judge.names.has(text) && judge.namespaces.some((home) => isRealExtensionMethod(home, text)),
    );
}

function takenBy(members: readonly NamespaceMember[], namespace: string, judge: Vocabulary): Identifier[] {
  return members.flatMap((member) => {
    if (member.kind !== 'namespace') return takenByType(member, namespace, judge);
    let inner = namespace;
    for (const text of segmentsOf(member.name)) {
      if (hidesRealType(inner, text, 0, judge)) return [{ ...member.name, text }];
      inner = qualify(inner, text);
    }
    return takenBy(member.members, inner, judge);
  });
}

/** Empty unless the program has a scenario. */
export function findTakenNames(trees: readonly SyntaxTree[]): Diagnostic[] {
  if (!trees.some(({ file }) => file.role === 'scenario')) return [];
  const judge = vocabularyOf(trees.filter(({ file }) => file.role !== 'learner'));
  return trees
    .filter(({ file }) => file.role === 'learner')
    .flatMap(({ root, lines }) => {
      const aliases = root.usings.flatMap(({ isGlobal, alias }) =>
        isGlobal && alias && judge.names.has(alias.text) ? [alias] : [],
      );
      return [...aliases, ...takenBy(root.members, '', judge)].map((name): Diagnostic => ({
        severity: 'error',
        code: null,
        message: `The scenario uses the name '${name.text}' to judge the run, and this would change what it means there. Choose another name.`,
        range: lines.rangeOf(name),
      }));
    });
}

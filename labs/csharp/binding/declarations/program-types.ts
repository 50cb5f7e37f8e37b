import type { SyntaxTree } from '../../syntax';
import type {
  ClassDeclaration,
  NamespaceMember,
  NameSyntax,
  Span,
  TypeDeclarationSyntax,
} from '../../syntax/tree';
import { lazy } from '../lazy';
import { type Assembly, type Findings, outermostScope, report, type Scope } from '../scope';
import { DeclaredType } from './declared-type';
import { IMPLICIT_USINGS, importing, type Imports, type PlacedUsing, resolveUsings } from './imports';
import { library } from './library';
import { checkModifiers } from './modifiers';
import { qualify, TypeTable } from './type-table';

export interface ProgramTypes {
  readonly types: readonly DeclaredType[];
  /** For each file with top-level statements, the inside of the class that holds them. */
  readonly topLevelScopes: readonly Scope[];
}

/** A class that the compiler supplies. */
export function classSyntax(name: string, { start, end }: Span): ClassDeclaration {
  return {
    kind: 'class',
    keyword: 'class',
    start,
    end,
    name: { text: name, start, end },
    attributes: [],
    modifiers: ['partial'],
    isRecord: false,
    typeParameters: [],
    parameters: null,
    baseTypes: [],
    baseArguments: null,
    constraints: [],
    members: [],
  };
}

/** Finds every type that the files declare. Nothing is resolved yet, since any name may refer to any of them. */
export function declareProgramTypes(
  trees: readonly SyntaxTree[],
  findings: Findings,
  assembly: Assembly,
): ProgramTypes {
  const table = new TypeTable(library().table);
  const types: DeclaredType[] = [];
  const bare: Imports = { parent: null, table, namespace: '', usings: importing([]) };
  const fileScopes = trees.map((tree) => outermostScope({ findings, assembly, tree, imports: bare }));
  const directives = trees.map(({ root }, index) =>
    root.usings.map((directive) => ({ directive, scope: fileScopes[index] })),
  );
  const globalUsings = directives.flat().filter(({ directive }) => directive.isGlobal);
  const topLevelScopes: Scope[] = [];
  for (const [index, { root }] of trees.entries()) {
    const own = directives[index].filter(({ directive }) => !directive.isGlobal);
    const scope = withUsings(fileScopes[index], [...globalUsings, ...own], IMPLICIT_USINGS);
    declareNamespaceMembers(scope, root.members, types);
    if (root.statements.length === 0) continue;
    topLevelScopes.push({
      ...scope,
      type: declareType(scope, classSyntax('Program', root.statements[0]), types),
    });
  }
  return { types, topLevelScopes };
}

function withUsings(scope: Scope, directives: readonly PlacedUsing[], implicit: readonly string[]): Scope {
  const usings = lazy(() => resolveUsings(directives, implicit));
  scope.assembly?.deferredChecks.push(usings);
  return { ...scope, imports: { ...scope.imports, usings } };
}

export function segmentsOf(name: NameSyntax): string[] {
  return name.kind === 'name' ? [name.text] : [...segmentsOf(name.left), name.right.text];
}

function declareNamespaceMembers(
  outer: Scope,
  members: readonly NamespaceMember[],
  types: DeclaredType[],
): void {
  for (const member of members) {
    if (member.kind !== 'namespace') {
      checkModifiers(outer, member);
      declareType(outer, member, types);
      continue;
    }
    const imports = segmentsOf(member.name).reduce(
      (parent, segment): Imports => ({
        parent,
        table: parent.table,
        namespace: qualify(parent.namespace, segment),
        usings: importing([]),
      }),
      outer.imports,
    );
    imports.table.addNamespace(imports.namespace);
    const scope = { ...outer, imports };
    declareNamespaceMembers(
      withUsings(
        scope,
        member.usings.map((directive) => ({ directive, scope })),
        [],
      ),
      member.members,
      types,
    );
  }
}

function declareType(outer: Scope, syntax: TypeDeclarationSyntax, types: DeclaredType[]): DeclaredType {
  const { table, namespace } = outer.imports;
  const name = syntax.name.text;
  const arity = syntax.kind === 'enum' ? 0 : syntax.typeParameters.length;
  const siblings = outer.type?.nestedTypes ?? table.named(namespace, name);
  const existing = siblings.find((each) => each.name === name && each.arity === arity && !each.library);
  let type: DeclaredType;
  if (
    existing &&
    [syntax, existing.parts[0].syntax].every(({ modifiers }) => modifiers.includes('partial'))
  ) {
    type = existing;
    if (syntax.kind === 'class' && syntax.keyword !== type.typeKind)
      report(
        outer,
        syntax.name,
        'CS0261',
        `Partial declarations of '${name}' must be all classes, all structs, or all interfaces`,
      );
    type.addPart(syntax, outer);
  } else {
    type = new DeclaredType(syntax, outer, null);
    types.push(type);
    if (existing) reportDuplicate(outer, syntax, existing);
    else if (outer.type) outer.type.nestedTypes.push(type);
    else table.add(type);
  }
  for (const member of syntax.kind === 'class' ? syntax.members : []) {
    checkModifiers({ ...outer, type }, member);
    if (member.kind === 'class' || member.kind === 'enum' || member.kind === 'delegate')
      declareType({ ...outer, type }, member, types);
  }
  return type;
}

function reportDuplicate(scope: Scope, syntax: TypeDeclarationSyntax, existing: DeclaredType): void {
  const [first] = existing.parts;
  const unmarked = [first, { syntax, scope }].filter((part) => !part.syntax.modifiers.includes('partial'));
  if (unmarked.length === 1) {
    report(
      unmarked[0].scope,
      unmarked[0].syntax.name,
      'CS0260',
      `Missing partial modifier on declaration of type '${existing.name}'; another partial declaration of this type exists`,
    );
  } else if (scope.type) {
    report(
      scope,
      syntax.name,
      'CS0102',
      `The type '${scope.type.name}' already contains a definition for '${existing.name}'`,
    );
  } else {
    report(
      scope,
      syntax.name,
      'CS0101',
      `The namespace '${existing.namespace || '<global namespace>'}' already contains a definition for '${existing.name}'`,
    );
  }
}

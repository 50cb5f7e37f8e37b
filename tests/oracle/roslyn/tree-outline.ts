/** Brings Roslyn's trees and ours to one form: a sorted line for each node, with its kind, extent and value. */
import { parseFile, walk, type SyntaxNode } from '../../../labs/csharp/syntax';
import type { LiteralValue, Span } from '../../../labs/csharp/syntax/tree';
import type { RealTree } from './probe';

/** Our kinds, where Roslyn's is not the same word followed by Expression, Statement or Declaration. */
const OUR_KINDS = {
  dotted: 'MemberAccessExpression MemberBindingExpression QualifiedName',
  genericName: 'GenericName',
  elementAccess: 'ElementBindingExpression',
  parenthesized: 'ParenthesizedPattern',
  is: 'IsPatternExpression',
  prefix: 'PrefixUnaryExpression',
  postfix: 'PostfixUnaryExpression',
  typeof: 'TypeOfExpression',
  sizeof: 'SizeOfExpression',
  lambda: 'SimpleLambdaExpression ParenthesizedLambdaExpression AnonymousMethodExpression',
  arrayCreation: 'StackAllocArrayCreationExpression',
  implicitArrayCreation: 'ImplicitStackAllocArrayCreationExpression',
  objectCreation: 'ImplicitObjectCreationExpression',
  initializer: 'ObjectInitializerExpression CollectionInitializerExpression WithInitializerExpression',
  switchExpression: 'SwitchExpression',
  throwExpression: 'ThrowExpression',
  checkedExpression: 'CheckedExpression',
  expressionStatement: 'ExpressionStatement',
  localDeclaration: 'LocalDeclarationStatement',
  foreach: 'ForEachStatement ForEachVariableStatement',
  notPattern: 'UnaryPattern',
  singleDesignation: 'SingleVariableDesignation',
  parenthesizedDesignation: 'ParenthesizedVariableDesignation',
  class: 'StructDeclaration InterfaceDeclaration RecordDeclaration',
  field: 'EventFieldDeclaration',
  operator: 'ConversionOperatorDeclaration',
  namespace: 'FileScopedNamespaceDeclaration',
};
const RENAMED = new Map(
  Object.entries(OUR_KINDS).flatMap(([ours, real]) => real.split(' ').map((kind) => [kind, ours])),
);

/** Roslyn's nodes that are only fields of ours, or wrappers with the extent of what they wrap. */
const REAL_DETAIL =
  /List$|^(IdentifierName|AliasQualifiedName|GlobalStatement|VariableDeclarat|EnumMember|Accessor|Argument|Parameter|TypeParameter|TupleElement|Name|Interpolation|InterpolatedStringText|ArrayRank|Omitted|ComplexElement|ImplicitElement|Subpattern|ConstantPattern|TypePattern|QueryBody|QueryContinuation|Ordering|ExpressionElement|FieldExpression|ExpressionColon|SpreadElement|UsingDirective|ExplicitInterface|ConstructorInitializer|AnonymousObjectMember|SwitchSection|SwitchExpressionArm|CatchDeclaration)|(SwitchLabel|Constraint|BaseType|(Value|Expression|Else|Catch|Filter|Finally|When|Pattern|Into)Clause)$/;
const OUR_DETAIL = new Set(
  'compilationUnit variableDeclaration conditionalReceiver omittedType constantPattern typePattern keywordConstraint elementInitializer'.split(
    ' ',
  ),
);

const OUR_SYNONYMS = new Map(
  Object.entries({
    memberAccess: 'dotted',
    qualifiedName: 'dotted',
    parenthesizedPattern: 'parenthesized',
    indexInitializer: 'memberInitializer',
    yieldReturn: 'yield',
    yieldBreak: 'yield',
    gotoCase: 'goto',
  }),
);

function line(kind: string, start: number, end: number, value: string | null): string {
  return `${String(start).padStart(6)} ${end} ${kind} ${value ?? ''}`.trimEnd();
}

function sorted(lines: string[]): string[] {
  return [...new Set(lines)].sort();
}

/** Null if the source has a syntax error. */
export function realOutline({ isValid, nodes }: RealTree): string[] | null {
  if (!isValid) return null;
  return sorted(
    nodes.flatMap(([kind, start, end, value]) => {
      if (value === 'default') return line('default', start, end, null);
      if (REAL_DETAIL.test(kind) && kind !== 'NamespaceDeclaration') return [];
      const ours =
        RENAMED.get(kind) ??
        kind[0].toLowerCase() + kind.slice(1).replace(/(Expression|Statement|Declaration)$/, '');
      return line(ours, start, end, ['is', 'as', 'memberInitializer'].includes(ours) ? null : value);
    }),
  );
}

function escaped(text: string): string {
  return text.replace(/[\ud800-\udfff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

function describeLiteral({ type, value }: LiteralValue): string {
  if (type === 'null' || type === 'decimal') return type;
  if (type === 'string' || type === 'utf8') return `string ${escaped(value)}`;
  return `${type} ${type === 'float' || type === 'double' ? new BigInt64Array(new Float64Array([value]).buffer)[0] : value}`;
}

function valueOf(node: SyntaxNode): string | null {
  if (node.kind === 'literal') return describeLiteral(node.literal);
  if (node.kind === 'binary') return node.operator;
  if (node.kind === 'assignment') return `${node.operator ?? ''}=`;
  if (node.kind !== 'interpolatedString') return null;
  return node.parts
    .map((part) => (typeof part === 'string' ? escaped(part) : `<${part.format ?? ''}>`))
    .join('');
}

function attributesOf(node: SyntaxNode): Span[] {
  const parts = [node, ...(node['parameters'] ?? []), ...(node['accessors'] ?? [])];
  return parts.flatMap((part) => part.attributes ?? []);
}

/** Null if the source has a syntax error, and undefined if it uses a feature that is refused. */
export function ourOutline(text: string): string[] | null | undefined {
  const { root, diagnostics } = parseFile({ name: 'Program.cs', text, role: 'learner' });
  if (diagnostics.some(({ severity }) => severity === 'unsupported')) return undefined;
  if (diagnostics.some(({ severity }) => severity !== 'warning')) return null;
  const lines: string[] = [];
  const attributes: Span[] = [];
  const folded = new Set<SyntaxNode>();
  walk(root, (node) => {
    attributes.push(...attributesOf(node));
    // Roslyn keeps `foreach (var x in` as a type and a name.
    if (
      node.kind === 'foreach' &&
      node.variable.kind === 'declaration' &&
      node.variable.designation.kind !== 'parenthesizedDesignation'
    ) {
      folded.add(node.variable).add(node.variable.designation);
    }
    if (OUR_DETAIL.has(node.kind) || folded.has(node)) return;
    if (attributes.some(({ start, end }) => start <= node.start && node.end <= end)) return;
    if (node.kind !== 'name')
      lines.push(line(OUR_SYNONYMS.get(node.kind) ?? node.kind, node.start, node.end, valueOf(node)));
    else if (node.typeArguments.length > 0)
      lines.push(line('genericName', node.start + (node.alias ? node.alias.length + 2 : 0), node.end, null));
  });
  return sorted(lines);
}

import type { Diagnostic } from '../../core/source';
import type { ConstantValue, LabelSymbol, MemberSymbol, MethodSymbol, LocalSymbol } from '../symbols/symbols';
import type { TypeParameter } from '../symbols/types';
import type { SyntaxTree } from '../syntax';
import type { Expression, Span, Statement, TypeSyntax } from '../syntax/tree';
import type { BoundError, BoundExpression } from './bound-expressions';
import type { DeclaredType } from './declarations/declared-type';
import type { Imports } from './declarations/imports';
import type { LocalSpace } from './locals';
import { errorNode } from './nodes';
import type { Meaning, Operand } from './operands';

/** The name of the method that holds the top-level statements. */
export const TOP_LEVEL_METHOD = '<Main>$';

export type Mutable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

/** What one piece of syntax turned out to mean. A statement has no meaning, only a scope. */
export interface Observation {
  readonly tree: SyntaxTree;
  readonly syntax: Expression | TypeSyntax | Statement;
  readonly meaning: Meaning | null;
  readonly scope: Scope;
}

/** Collects what binding finds. A lambda's body is tried against its own, which is kept only if it is chosen. */
export interface Findings {
  readonly diagnostics: Diagnostic[];
  /** Null when no editor is listening. */
  readonly observations: Observation[] | null;
}

/** What the files of one program share. */
export interface Assembly {
  readonly anonymousTypes: Map<string, DeclaredType>;
  /** The variables and functions of the top-level statements, which no type can use. */
  readonly topLevelNames: Set<string>;
  /** Checks that must wait until every declaration can be consulted. */
  readonly deferredChecks: (() => void)[];
}

/** A `return` whose value is converted only at the end, when the function's result type is settled. */
export interface PendingReturn {
  readonly statement: { readonly kind: 'return'; readonly span: Span; value: BoundExpression | null };
  readonly operand: Operand | null;
  readonly scope: Scope;
}

export interface FunctionState {
  readonly symbol: Mutable<MethodSymbol>;
  readonly parent: FunctionState | null;
  /** A `static` lambda or local function, which may capture nothing. */
  readonly forbidsCapture: boolean;
  readonly temporaries: LocalSymbol[];
  readonly returns: PendingReturn[];
  yields: boolean;
  /** How many have been bound so far. */
  awaits: number;
}

export interface SwitchTargets {
  readonly input: BoundExpression;
  readonly sections: ReadonlyMap<ConstantValue, LabelSymbol>;
  readonly defaultSection: LabelSymbol | null;
}

/** The statements of the current function that enclose a point. */
export interface Region {
  readonly breakLabel?: LabelSymbol;
  readonly continueLabel?: LabelSymbol;
  readonly switch?: SwitchTargets;
  readonly inLock?: boolean;
  readonly inTryWithCatch?: boolean;
  readonly inFilter?: boolean;
  /** The innermost handler. */
  readonly handler?: 'catch' | 'finally';
  /** Set inside a finally block: the point just outside it, whose targets cannot be jumped to. */
  readonly inFinally?: Scope;
}

/** Everything that the meaning of a piece of source depends on. */
export interface Scope {
  readonly findings: Findings;
  /** Both are null in the library's signatures. */
  readonly assembly: Assembly | null;
  readonly tree: SyntaxTree | null;
  readonly imports: Imports;
  readonly type: DeclaredType | null;
  readonly member: MemberSymbol | null;
  /** Of the enclosing method and local functions, innermost last. */
  readonly typeParameters: readonly TypeParameter[];
  readonly thisAccess: 'instance' | 'static' | 'fieldInitializer' | 'constructorInitializer';
  readonly function: FunctionState | null;
  readonly locals: LocalSpace | null;
  readonly region: Region;
  readonly overflow: 'default' | 'checked' | 'unchecked';
  readonly conditionalReceiver: BoundExpression | null;
  /** Inside `nameof` or `typeof`, where a name is looked up but not used. */
  readonly isNaming: boolean;
}

export function outermostScope({
  findings,
  assembly,
  tree,
  imports,
}: Pick<Scope, 'findings' | 'assembly' | 'tree' | 'imports'>): Scope {
  return {
    findings,
    assembly,
    tree,
    imports,
    type: null,
    member: null,
    typeParameters: [],
    thisAccess: 'static',
    function: null,
    locals: null,
    region: {},
    overflow: 'default',
    conditionalReceiver: null,
    isNaming: false,
  };
}

export function within(scope: Scope, region: Region): Scope {
  return { ...scope, region: { ...scope.region, ...region } };
}

/** A scope whose findings are kept apart, for binding that may come to nothing. */
export function tentative(scope: Scope): Scope {
  return { ...scope, findings: { diagnostics: [], observations: scope.findings.observations && [] } };
}

export function adoptFindings(scope: Scope, findings: Findings): void {
  for (const diagnostic of findings.diagnostics) scope.findings.diagnostics.push(diagnostic);
  for (const observation of findings.observations ?? []) scope.findings.observations?.push(observation);
}

export function errorCount(findings: Findings): number {
  return findings.diagnostics.filter(({ severity }) => severity !== 'warning').length;
}

export function observe(scope: Scope, syntax: Observation['syntax'], meaning: Meaning | null): void {
  if (scope.tree) scope.findings.observations?.push({ tree: scope.tree, syntax, meaning, scope });
}

function add(scope: Scope, span: Span, diagnostic: Omit<Diagnostic, 'range'>): BoundError {
  scope.findings.diagnostics.push({ ...diagnostic, range: scope.tree?.lines.rangeOf(span) ?? null });
  return errorNode(span);
}

/** Reports a mistake, and gives a node to stand for it. */
export function report(scope: Scope, span: Span, code: string, message: string): BoundError {
  return add(scope, span, { severity: 'error', code, message });
}

/** Refuses valid C# that the model lacks. `feature` reads as the subject of a sentence. */
export function refuse(scope: Scope, span: Span, feature: string): BoundError {
  return add(scope, span, {
    severity: 'unsupported',
    code: null,
    message: `${feature} is not supported here.`,
  });
}

export function warn(scope: Scope, span: Span, code: string, message: string): void {
  if (!scope.tree?.suppressesWarning(code, span.start))
    add(scope, span, { severity: 'warning', code, message });
}

import type { SourceFile } from '../../core/source';
import { type Site, createSite } from '../../dotnet/kernel';
import type { BoundFunction, BoundProgram } from '../binding/bound-statements';
import { allInterfaces } from '../symbols/hierarchy';
import type { LabelSymbol, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import type { SyntaxTree } from '../syntax';
import type { Span } from '../syntax/tree';
import { forEachNode } from './bound-walk';
import { type Code, Linker, literal } from './linker';
import { Reification } from './reification';
import { Sharing } from './sharing';
import { fieldsOf } from './storage';

/** The kernel's two kinds of switch point. */
export type Access = 'access' | 'synchronise';

/** What all the functions of one program share while they are emitted. */
export class ModuleScope {
  readonly linker = new Linker();
  readonly types = new Reification();
  readonly sharing: Sharing;
  /** Declarations for the top of the module. */
  readonly hoisted: Code[] = [];
  /** Without a filter, nothing can tell that an exception's handler is found before the stack unwinds. */
  hasFilters = false;
  /** Only then is it worth telling the runtime what each variable holds. */
  collectsGarbage = false;
  /** Only then does the runtime need to know the properties of types. */
  serializes = false;
  private readonly sites = new Map<SourceFile, Site[]>();
  private readonly staticConstructors = new Map<TypeSymbol, MethodSymbol>();
  private readonly repeatedInterfaces: ReadonlySet<TypeSymbol>;

  constructor(readonly program: BoundProgram) {
    this.repeatedInterfaces = new Set(
      program.types.flatMap(({ selfType }) =>
        allInterfaces(selfType)
          .map(({ definition }) => definition)
          .filter((definition, index, all) => all.indexOf(definition) !== index),
      ),
    );
    this.sharing = new Sharing(program);
    for (const { body } of program.functions.values()) {
      forEachNode(body, (node) => {
        if (node.kind === 'try') this.hasFilters ||= node.catches.some(({ filter }) => filter !== null);
        if (node.kind !== 'call' && node.kind !== 'methodDelegate') return;
        const { name, owner } = node.method.symbol;
        this.collectsGarbage ||= name === 'Collect' && owner.metadataName === 'System.GC';
        this.serializes ||= owner.namespace.endsWith('.Json');
      });
    }
    for (const method of program.functions.keys()) {
      if (method.methodKind === 'staticConstructor') this.staticConstructors.set(method.owner, method);
    }
  }

  hoist(value: Code): Code {
    const name = this.linker.fresh('body');
    this.hoisted.push(`const ${name} = ${value};`);
    return name;
  }

  siteOf({ file, lines }: SyntaxTree, span: Span): Site {
    const sites = this.sites.get(file) ?? [];
    this.sites.set(file, sites);
    const line = lines.lineOf(span.start);
    return (sites[line] ??= createSite(file.name, line, file.role));
  }

  staticConstructorOf(type: TypeSymbol): MethodSymbol | null {
    return this.staticConstructors.get(type) ?? null;
  }

  /** Whether some type implements this generic interface in two ways, so that a call must say which it means. */
  isImplementedTwice(generic: TypeSymbol): boolean {
    return this.repeatedInterfaces.has(generic);
  }

  hasStatics(type: TypeSymbol): boolean {
    return this.staticConstructors.has(type) || fieldsOf(type, true).length > 0;
  }
}

/**
 * One JavaScript function being emitted. The names that it can always use are `m` (the machine), `self`
 * (the instance) and, in a generic type, `owner` (that type with its arguments).
 */
export class Scope {
  /** The file that spans refer to at this point. */
  tree: SyntaxTree | null;
  /** The JavaScript variable that holds what the nearest catch clause caught. */
  caught: Code | null = null;
  /** Where each label of the function is: its jump table, and its case there. */
  readonly jumpTargets = new Map<LabelSymbol, { readonly table: Code; readonly index: number }>();
  private readonly used = new Set<Code>();
  private readonly introduced = new Set<Code>();
  private scratchInUse = 0;
  private scratchNeeded = 0;

  constructor(
    readonly module: ModuleScope,
    /** The member that the code is in, even inside a lambda; null in code that belongs to a type as a whole. */
    readonly member: MethodSymbol | null = null,
    readonly bound: BoundFunction | null = null,
  ) {
    this.tree = bound?.tree ?? null;
  }

  /** For a JavaScript function nested in this one, which needs scratch variables of its own. */
  nested(bound: BoundFunction | null = this.bound): Scope {
    const scope = new Scope(this.module, this.member, bound);
    if (bound === this.bound) scope.tree = this.tree;
    return scope;
  }

  link(value: unknown): Code {
    return this.module.linker.link(value);
  }

  /** Calls a function of the runtime. */
  call(callee: (...args: never[]) => unknown, ...args: readonly Code[]): Code {
    return `${this.link(callee)}(${args.join(', ')})`;
  }

  create(constructor: abstract new (...args: never[]) => unknown, ...args: readonly Code[]): Code {
    return `(new ${this.link(constructor)}(${args.join(', ')}))`;
  }

  name(prefix: string, symbol: object): Code {
    return this.module.linker.name(prefix, symbol);
  }

  /** Names a variable, local function or type parameter that this function declares. */
  introduce(prefix: string, symbol: object): Code {
    const name = this.name(prefix, symbol);
    this.introduced.add(name);
    return name;
  }

  /** Names one that may belong to a function around this one. */
  use(prefix: string, symbol: object): Code {
    const name = this.name(prefix, symbol);
    this.used.add(name);
    return name;
  }

  useAll(names: readonly Code[]): void {
    for (const name of names) this.used.add(name);
  }

  /** What the code emitted so far needs from the functions around it. */
  get freeNames(): Code[] {
    return [...this.used].filter((name) => !this.introduced.has(name));
  }

  fresh(prefix: string): Code {
    return this.module.linker.fresh(prefix);
  }

  /** A variable that is free for other use once the current statement's expressions are evaluated. */
  scratch(): Code {
    this.scratchNeeded = Math.max(this.scratchNeeded, ++this.scratchInUse);
    return `t${this.scratchInUse}`;
  }

  /** Emits expressions that run one after another, and so can use the same scratch variables. */
  inTurn<Node>(nodes: readonly Node[], emit: (node: Node) => Code): Code[] {
    const before = this.scratchInUse;
    let highest = before;
    const emitted = nodes.map((node) => {
      this.scratchInUse = before;
      const code = emit(node);
      highest = Math.max(highest, this.scratchInUse);
      return code;
    });
    this.scratchInUse = highest;
    return emitted;
  }

  releaseScratch(): void {
    this.scratchInUse = 0;
  }

  declareScratch(): Code {
    return declare(Array.from({ length: this.scratchNeeded }, (_, index) => `t${index + 1}`));
  }

  /** Tells the kernel which line is running. */
  at(span: Span): Code {
    return this.tree ? `m.at(${this.link(this.module.siteOf(this.tree, span))});` : '';
  }

  /** Lets another thread step here. None is offered while statics are initialised, as others would only wait. */
  switchPoint(kind: Access, deed: string): Code | null {
    return this.bound?.symbol.methodKind === 'staticConstructor' && this.bound.symbol.isHidden
      ? null
      : `(m.${kind}(${literal(deed)}) && (yield))`;
  }
}

export function declare(variables: readonly Code[]): Code {
  return variables.length > 0 ? `let ${variables.join(', ')};` : '';
}

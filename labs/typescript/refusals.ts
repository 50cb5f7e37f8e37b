import type * as t from '@babel/types';
import type { Diagnostic } from '../core/source';
import { BUILTIN_MODULES } from '../eventloop/node/modules';
import { GLOBAL_OBJECT_NAMES, GLOBALS } from '../eventloop/realm/globals';
import { RESERVED_PREFIX } from './emit/reserved';
import type { LinkedModule } from './linking';
import { isCall, isFunction, isMember, lastName, unwrap, type Node } from './syntax-tree';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** Node 24 has these and the model does not. */
const UNSUPPORTED_GLOBALS =
  words(`eval fetch Request Response Headers FormData WebSocket CloseEvent EventSource
  Buffer Blob File Crypto CryptoKey SubtleCrypto navigator Navigator WebAssembly Atomics SharedArrayBuffer
  FinalizationRegistry Float16Array URLPattern escape unescape MessageChannel MessagePort MessageEvent BroadcastChannel
  ReadableStream ReadableStreamDefaultReader ReadableStreamBYOBReader ReadableStreamBYOBRequest
  ReadableByteStreamController ReadableStreamDefaultController WritableStream WritableStreamDefaultController
  WritableStreamDefaultWriter TransformStream TransformStreamDefaultController ByteLengthQueuingStrategy
  CountQueuingStrategy TextEncoderStream TextDecoderStream CompressionStream DecompressionStream Performance
  PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList
  PerformanceResourceTiming`);

const BROWSER_GLOBALS =
  words(`window self document location localStorage sessionStorage indexedDB caches alert
  requestAnimationFrame cancelAnimationFrame requestIdleCallback MutationObserver XMLHttpRequest Worker
  importScripts postMessage scheduler`);

const COMMONJS_GLOBALS = words('require module exports __dirname __filename');

/** Objects of which the model has only a part. */
const PARTIAL_GLOBALS = ['console', 'process', 'performance', 'crypto'];

const NOT_ERASABLE: Readonly<Partial<Record<Node['type'], string>>> = {
  TSEnumDeclaration: 'An enum',
  TSModuleDeclaration: 'A namespace with values in it',
  TSParameterProperty: 'A parameter property',
  TSImportEqualsDeclaration: 'An `import =` declaration',
  TSExportAssignment: 'An `export =` assignment',
  TSTypeAssertion: 'A type assertion in angle brackets',
};

/** Finds, before a run, everything that Node would refuse or that the model would get wrong. */
export class Refusals {
  readonly diagnostics: Diagnostic[] = [];
  /** A program that asks `typeof window` is ready for it to be missing, as it is in Node. */
  private readonly probed = new Set<string>();

  constructor(
    private readonly linked: LinkedModule,
    /** Names that the program itself assigns to some object. */
    private readonly assigned: ReadonlySet<string>,
  ) {
    const { module, scopes } = linked;
    for (const node of scopes.free) {
      const { parent } = module.contextOf(node);
      if (parent.type === 'UnaryExpression' && parent.operator === 'typeof') this.probed.add(node.name);
    }
    for (const node of module.nodes) this.check(node);
  }

  private check(node: Node): void {
    const { module, scopes } = this.linked;
    const notErasable = NOT_ERASABLE[node.type];
    if (notErasable) {
      const message = `${notErasable} cannot be run by Node, which only strips types from TypeScript.`;
      this.diagnostics.push(module.report(node, 'error', message, 'ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX'));
    }
    if (node.type === 'Import') this.refuse(node, 'Dynamic import()');
    else if (node.type === 'MetaProperty' && node.meta.name === 'import') this.refuse(node, 'import.meta');
    else if (node.type === 'MetaProperty' && this.isInAsyncFunction(node))
      this.refuse(node, 'new.target in an async function');
    else if (node.type === 'ThisExpression' && this.isAsyncArgumentOfSuper(node))
      this.refuse(node, '`this` in an async function passed to super()');
    else if (isMember(node)) this.checkMember(node);
    else if (node.type === 'Identifier' && node.name.startsWith(RESERVED_PREFIX))
      this.refuse(node, `A name that starts with ${RESERVED_PREFIX}`);
    else if (node.type === 'Identifier' && scopes.free.has(node)) this.checkGlobal(node, node.name);
  }

  private checkGlobal(node: Node, name: string): void {
    const { outer, parent } = this.linked.module.contextOf(node);
    if (name === 'Function' && isCall(parent) && parent.callee === outer)
      return this.refuse(node, 'The Function constructor');
    if (this.assigned.has(name)) return;
    if (UNSUPPORTED_GLOBALS.has(name)) return this.refuse(node, name);
    if (this.probed.has(name) || node.type !== 'Identifier') return;
    if (BROWSER_GLOBALS.has(name))
      this.refuse(node, name, ' Programs run as they would on Node, not in a page.');
    if (COMMONJS_GLOBALS.has(name))
      this.refuse(node, name, ' A program is an ES module: use import and export.');
  }

  private checkMember(node: t.MemberExpression | t.OptionalMemberExpression): void {
    const object = unwrap(node.object);
    const key = node.computed && node.property.type !== 'StringLiteral' ? null : lastName(node.property);
    if (object.type !== 'Identifier' || key === null) return;
    const { scopes, imports } = this.linked;
    const isGlobal = scopes.free.has(object);
    if (isGlobal && GLOBAL_OBJECT_NAMES.includes(object.name)) return this.checkGlobal(node, key);
    const imported = scopes.topLevel.has(object) ? imports.get(object.name) : undefined;
    const whole =
      imported && typeof imported.from === 'string' && [null, 'default'].includes(imported.name)
        ? imported.from
        : '';
    const members =
      isGlobal && PARTIAL_GLOBALS.includes(object.name) ? GLOBALS[object.name] : BUILTIN_MODULES.get(whole);
    if (members && !(key in (members as object)) && key !== 'default' && !this.assigned.has(key))
      this.refuse(node, `${object.name}.${key}`);
  }

  private isInAsyncFunction(node: Node): boolean {
    const owner = this.linked.module.closest(node, isFunction);
    return (
      !!owner && (owner.async || (owner.type === 'ArrowFunctionExpression' && this.isInAsyncFunction(owner)))
    );
  }

  private isAsyncArgumentOfSuper(node: Node): boolean {
    const isSuperCall = (ancestor: Node): ancestor is Node =>
      isCall(ancestor) && ancestor.callee.type === 'Super';
    return !!this.linked.module.closest(node, isSuperCall) && this.isInAsyncFunction(node);
  }

  private refuse(node: Node, feature: string, advice = ''): void {
    this.diagnostics.push(
      this.linked.module.report(node, 'unsupported', `${feature} is not supported here.${advice}`),
    );
  }
}

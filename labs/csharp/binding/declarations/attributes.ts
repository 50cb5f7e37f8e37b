import type { Attributes, MethodSymbol } from '../../symbols/symbols';
import type { Attribute, Expression } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { refuse, type Scope } from '../scope';
import { checkAttributeName } from './type-names';

export const NO_ATTRIBUTES: Attributes = new Map();

/** Attributes that change what a program does, in ways that the model does not follow. */
const UNSUPPORTED =
  /^(ModuleInitializer|InterpolatedStringHandler|CollectionBuilder|InlineArray|OverloadResolutionPriority|FieldOffset|Json(?!PropertyName$|Ignore$)\w+)$/;

export function declareAttributes(scope: Scope, syntax: readonly Attribute[], isOnType = false): Attributes {
  if (syntax.length === 0) return NO_ATTRIBUTES;
  const attributes = new Map<string, readonly Expression[]>();
  for (const { name, arguments: args } of syntax) {
    const simpleName = (name.kind === 'name' ? name : name.right).text.replace(/Attribute$/, '');
    attributes.set(simpleName, [...(attributes.get(simpleName) ?? []), ...args.map(({ value }) => value)]);
    if (!scope.assembly) continue;
    scope.assembly.deferredChecks.push(() => checkAttributeName(scope, name));
    const overridesBuilder = simpleName === 'AsyncMethodBuilder' && !isOnType && !asksForPooling(attributes);
    if (UNSUPPORTED.test(simpleName) || overridesBuilder)
      refuse(scope, name, `The [${simpleName}] attribute`);
    else if (
      /^(Conditional|JsonPropertyName)$/.test(simpleName) &&
      args.some(({ value }) => textOf(value) === null)
    )
      refuse(scope, name, `A computed argument of [${simpleName}]`);
  }
  return attributes;
}

/** The string in `"x"` or `nameof(x)`. */
function textOf(syntax: Expression): string | null {
  if (syntax.kind === 'literal') return String(syntax.literal.value);
  const argument = syntax.kind === 'invocation' ? syntax.arguments[0]?.value : null;
  return argument?.kind === 'name' ? argument.text : null;
}

export function textArguments(attributes: Attributes, attribute: string): string[] {
  return attributes.get(attribute)?.flatMap((argument) => textOf(argument) ?? []) ?? [];
}

/** Arguments are not bound, so an enum's member or a type among them is known by its simple name. */
export function mentions(attributes: Attributes, attribute: string, name: string): boolean {
  let isFound = false;
  for (const argument of attributes.get(attribute) ?? [])
    walk(argument, (node) => (isFound ||= node.kind === 'name' && node.text === name));
  return isFound;
}

export function asksForPooling(attributes: Attributes): boolean {
  return mentions(attributes, 'AsyncMethodBuilder', 'PoolingAsyncValueTaskMethodBuilder');
}

/** A call to a [Conditional] method is dropped, arguments and all, unless the caller's file defines a symbol of it. */
export function isCallOmitted({ tree }: Scope, { attributes }: MethodSymbol): boolean {
  const symbols = textArguments(attributes, 'Conditional');
  return symbols.length > 0 && !symbols.some((symbol) => tree?.definedSymbols.has(symbol));
}

import { realOverloads } from '../../../dotnet/library/real-api';
import { displayParameterType } from '../../symbols/display';
import { baseChain } from '../../symbols/hierarchy';
import type { MemberRef, MethodSymbol } from '../../symbols/symbols';
import { containsError, type NamedType, sameShape, seenFrom } from '../../symbols/types';
import { parseMemberSignature } from '../../syntax';
import { isConvertible } from '../conversions/convertible';
import { library } from '../declarations/library';
import { bindType } from '../declarations/type-names';
import { overloadOf } from '../lookup';
import { type Scope, tentative } from '../scope';
import type { CallArgument } from './arguments';
import { parametersOf } from './overloads';

function signatureKey(parameters: readonly string[]): string {
  return parameters.join().replace(/\b(params|in) |[ ?=]/g, '');
}

/** The lists of `count` parameters that an overload offers, by leaving out optional ones or spreading `params`. */
function formsOf(parameters: readonly string[], count: number): string[][] {
  const plain = parameters.map((each) => each.replace(/^params |=$/g, ''));
  const fits = count <= parameters.length && parameters.slice(count).every((each) => each.endsWith('='));
  const forms = fits ? [plain.slice(0, count)] : [];
  const element = /^params (?:(.*)\[\]|\w+<(.*)>)$/.exec(parameters.at(-1) ?? '');
  if (!element || count < parameters.length - 1) return forms;
  const spread = new Array<string>(count - parameters.length + 1).fill(element[1] ?? element[2]);
  return [...forms, [...plain.slice(0, -1), ...spread]];
}

/** Whether real .NET has an overload that the library lacks and that might take these arguments. */
export function lacksRealOverload(
  scope: Scope,
  { symbol, owner }: MemberRef<MethodSymbol>,
  args: readonly CallArgument[],
): boolean {
  if (!symbol.library) return false;
  const name = symbol.associated?.name ?? symbol.name;
  const modelled = (name === '.ctor' ? [owner] : baseChain(owner))
    .flatMap((each) =>
      each.definition
        .membersNamed(name)
        .flatMap((member) => overloadOf({ symbol: member, owner: each }) ?? []),
    )
    .map((each) =>
      signatureKey(
        parametersOf(each.symbol).map((parameter) => displayParameterType(parameter, parameter.type)),
      ),
    );
  // Parameter names are not recorded, so a named argument could be for any of them.
  const takes = (parameters: readonly string[]): boolean =>
    args.every((argument, index) =>
      (argument.name === null ? [parameters[index]] : parameters).some((each) =>
        mightPass(scope, argument, each, owner),
      ),
    );
  return (realOverloads(owner.definition.metadataName, name) ?? []).some(
    (parameters) =>
      !modelled.includes(signatureKey(parameters)) && formsOf(parameters, args.length).some(takes),
  );
}

function mightPass(
  scope: Scope,
  { operand, refKind }: CallArgument,
  parameter: string,
  owner: NamedType,
): boolean {
  const [written, passing = 'value'] = parameter.split(/(?<=^ref|^out) /).reverse();
  if (written.includes('*') || (passing === 'out') !== (refKind === 'out')) return false;
  const syntax = parseMemberSignature(`${written} parameter`);
  const inside = library().byMetadataName.get(owner.definition.metadataName)?.parts[0].scope;
  if (syntax.kind !== 'field' || !inside || operand.kind === 'outVariable') return true;
  const trial = tentative(inside);
  const type = seenFrom(owner, bindType(trial, syntax.type));
  // No value can have a real type that the library lacks. Any other unknown is the method's type parameter.
  const isUnmodelled =
    type.kind === 'error' && trial.findings.diagnostics.some(({ severity }) => severity === 'unsupported');
  if (isUnmodelled) return operand.type === null;
  return (
    (containsError(type) && operand.type !== null && sameShape(operand.type, type)) ||
    isConvertible(scope, operand, type)
  );
}

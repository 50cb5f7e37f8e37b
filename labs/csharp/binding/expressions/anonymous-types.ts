import { named } from '../../symbols/types';
import type { AnonymousObjectCreation, Identifier, Span } from '../../syntax/tree';
import type { BoundExpression } from '../bound-expressions';
import { toValue } from '../conversions/convert';
import { DeclaredType } from '../declarations/declared-type';
import { importLevels } from '../declarations/imports';
import { classSyntax } from '../declarations/program-types';
import { errorNode } from '../nodes';
import { displayOperand } from '../operands';
import { type Assembly, outermostScope, report, type Scope } from '../scope';
import { construct } from './creation';
import { bindOperand } from './expressions';
import { inferredName } from './literals';

export function bindAnonymousObject(scope: Scope, syntax: AnonymousObjectCreation): BoundExpression {
  const names: string[] = [];
  const values = syntax.members.map((member) => {
    const name = member.name?.text ?? inferredName(member.value);
    const operand = bindOperand(scope, member.value);
    if (name === null)
      return report(
        scope,
        member,
        'CS0746',
        'Invalid anonymous type member declarator. Anonymous type members must be declared with a member assignment, simple name or member access.',
      );
    if (names.includes(name))
      return report(
        scope,
        member,
        'CS0833',
        'An anonymous type cannot have multiple properties with the same name',
      );
    names.push(name);
    if (!operand.type || operand.type.kind === 'void')
      return report(
        scope,
        member,
        'CS0828',
        `Cannot assign '${displayOperand(operand)}' to anonymous type property`,
      );
    return toValue(scope, operand);
  });
  if (!scope.assembly || names.length < values.length) return errorNode(syntax, values);
  const definition = anonymousType(scope, scope.assembly, names, syntax);
  return construct(
    scope,
    named(
      definition,
      values.map(({ type }) => type),
    ),
    values,
    syntax,
  );
}

/** One class serves every anonymous object with the same property names, being generic in their types. */
function anonymousType(
  scope: Scope,
  assembly: Assembly,
  names: readonly string[],
  { start, end }: Span,
): DeclaredType {
  const key = names.join();
  const known = assembly.anonymousTypes.get(key);
  if (known) return known;
  const identifier = (text: string): Identifier => ({ text, start, end });
  const typeParameters = names.map((name) => ({
    start,
    end,
    name: identifier(`<${name}>`),
    variance: 'none' as const,
  }));
  const parameters = names.map((name) => ({
    start,
    end,
    attributes: [],
    refKind: 'none' as const,
    isParams: false,
    isThis: false,
    name: identifier(name),
    defaultValue: null,
    type: { ...identifier(`<${name}>`), kind: 'name' as const, typeArguments: [], alias: null },
  }));
  const syntax = {
    ...classSyntax(`<>f__AnonymousType${assembly.anonymousTypes.size}`, { start, end }),
    typeParameters,
    parameters,
  };
  const type = new DeclaredType(
    syntax,
    outermostScope({ ...scope, imports: importLevels(scope).at(-1) ?? scope.imports }),
    null,
  );
  assembly.anonymousTypes.set(key, type);
  return type;
}

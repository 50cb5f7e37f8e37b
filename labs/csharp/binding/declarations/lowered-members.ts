/** Members that are only another way to write a method. */
import type * as Syntax from '../../syntax/tree';
import { refuse, report, type Scope } from '../scope';

/** Neither can be written in a program. */
export const FINALIZER = '<finalizer>';
export const extensionGetterName = (property: string): string => `<get>${property}`;

export function finalizerMethod(syntax: Syntax.DestructorDeclaration): Syntax.MethodDeclaration {
  const { start, end } = syntax.name;
  return {
    ...syntax,
    kind: 'method',
    name: { text: FINALIZER, start, end },
    returnType: { kind: 'predefinedType', keyword: 'void', start, end },
    typeParameters: [],
    parameters: [],
    constraints: [],
    explicitInterface: null,
  };
}

function asMethod(scope: Scope, member: Syntax.MemberDeclaration): Syntax.MethodDeclaration | null {
  if (member.modifiers.includes('static')) refuse(scope, member, 'A static extension member');
  else if (member.kind === 'method') return member;
  else if (member.kind !== 'property')
    report(scope, member, 'CS9282', 'This member is not allowed in an extension block');
  else if (member.accessors.length !== 1 || member.accessors[0].keyword !== 'get')
    refuse(scope, member, 'An extension property with a setter');
  else {
    const { name, type, accessors } = member;
    const signature = { returnType: type, typeParameters: [], parameters: [], constraints: [] };
    return {
      ...member,
      ...signature,
      kind: 'method',
      name: { ...name, text: extensionGetterName(name.text) },
      body: accessors[0].body,
    };
  }
  return null;
}

/** The classic extension methods that a block stands for. */
export function extensionMethods(scope: Scope, block: Syntax.ExtensionBlock): Syntax.MethodDeclaration[] {
  return block.members
    .flatMap((member) => asMethod(scope, member) ?? [])
    .map((method) => ({
      ...method,
      modifiers: [...method.modifiers, 'static'],
      typeParameters: [...block.typeParameters, ...method.typeParameters],
      parameters: [{ ...block.receiver, isThis: true }, ...method.parameters],
      constraints: [...block.constraints, ...method.constraints],
    }));
}

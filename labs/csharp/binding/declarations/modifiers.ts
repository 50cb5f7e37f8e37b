import type { MemberDeclaration, Modifier } from '../../syntax/tree';
import { report, type Scope } from '../scope';

const ACCESS: readonly Modifier[] = ['public', 'private', 'protected', 'internal'];
const ACCESS_PAIRS = ['internal protected', 'private protected'];
const INHERITANCE: readonly Modifier[] = [
  'static',
  'abstract',
  'virtual',
  'override',
  'sealed',
  'new',
  'readonly',
];

/** What each kind of declaration may say besides its accessibility. */
const ALLOWED: Readonly<Record<MemberDeclaration['kind'], readonly Modifier[]>> = {
  class: ['file', 'static', 'abstract', 'sealed', 'new', 'readonly', 'partial', 'ref'],
  enum: ['file', 'new'],
  delegate: ['file', 'new'],
  method: [...INHERITANCE, 'async', 'partial'],
  destructor: [],
  extensionBlock: [],
  constructor: ['static', 'partial'],
  operator: ['static', 'abstract', 'virtual'],
  field: ['static', 'new', 'readonly', 'const', 'volatile', 'required'],
  property: [...INHERITANCE, 'required', 'partial'],
  indexer: [...INHERITANCE, 'partial'],
  event: INHERITANCE,
};

export function checkModifiers(scope: Scope, syntax: MemberDeclaration): void {
  const { modifiers } = syntax;
  const name =
    syntax.kind === 'field'
      ? (syntax.declarators[0]?.name ?? syntax)
      : 'name' in syntax
        ? syntax.name
        : syntax;
  const allowed = ALLOWED[syntax.kind === 'field' && syntax.isEvent ? 'event' : syntax.kind];
  const isExplicit = 'explicitInterface' in syntax && syntax.explicitInterface !== null;
  const needsStruct =
    syntax.kind === 'class'
      ? syntax.keyword !== 'struct'
      : syntax.kind !== 'field' && scope.type?.typeKind !== 'struct';
  const isInvalid = (modifier: Modifier): boolean =>
    ACCESS.includes(modifier)
      ? isExplicit
      : !allowed.includes(modifier) || (modifier === 'readonly' && needsStruct);
  const invalid = modifiers.find(isInvalid);
  const access = modifiers.filter((modifier) => ACCESS.includes(modifier)).sort();
  if (invalid) report(scope, name, 'CS0106', `The modifier '${invalid}' is not valid for this item`);
  else if (access.length > 1 && !ACCESS_PAIRS.includes(access.join(' ')))
    report(scope, name, 'CS0107', 'More than one protection modifier');
  else if (!scope.type && access.some((modifier) => modifier === 'private' || modifier === 'protected')) {
    report(
      scope,
      name,
      'CS1527',
      'Elements defined in a namespace cannot be explicitly declared as private, protected, protected internal, or private protected',
    );
  } else if (modifiers.includes('volatile') && modifiers.includes('readonly'))
    report(scope, name, 'CS0678', 'A field cannot be both volatile and readonly');
  else if (modifiers.includes('const') && modifiers.includes('static'))
    report(scope, name, 'CS0504', 'A constant cannot be marked static');
  else if (syntax.kind === 'constructor' && modifiers.includes('static') && access.length > 0)
    report(scope, name, 'CS0515', 'Access modifiers are not allowed on static constructors');
  else if (syntax.kind === 'operator' && !modifiers.includes('static'))
    report(scope, name, 'CS0558', 'A user-defined operator must be declared static and public');
}

import { type TypeDeclaration, declareType } from '../../library/declare';
import { DotnetObject } from '../dotnet-object';
import { libraryType } from '../library-types';

/** Attributes are read by the compiler or by nobody, so their constructors keep nothing. */
function declareAttribute(namespace: string, name: string, ...parameterLists: string[]): TypeDeclaration {
  const constructors = (parameterLists.length > 0 ? parameterLists : ['']).map((list) => [
    `${name}Attribute(${list})`,
    () => new DotnetObject(libraryType(`${name}Attribute`)),
  ]);
  return declareType(
    namespace,
    `sealed class ${name}Attribute : Attribute`,
    Object.fromEntries(constructors),
  );
}

const COMPILER = 'System.Runtime.CompilerServices';
const ANALYSIS = 'System.Diagnostics.CodeAnalysis';

export const attributeTypes: readonly TypeDeclaration[] = [
  declareType(
    'System',
    'abstract class Attribute',
    { 'protected Attribute()': () => {} },
    { create: () => new DotnetObject(libraryType('Attribute')) },
  ),
  ...['Flags', 'Serializable', 'NonSerialized', 'ThreadStatic', 'STAThread', 'MTAThread'].map((name) =>
    declareAttribute('System', name),
  ),
  declareAttribute('System', 'Obsolete', '', 'string? message', 'string? message, bool error'),
  declareAttribute('System', 'AttributeUsage', 'AttributeTargets validOn'),
  declareType(
    'System',
    '[Flags] enum AttributeTargets { Assembly = 1, Module = 2, Class = 4, Struct = 8, Enum = 16, Constructor = 32, Method = 64, Property = 128, Field = 256, Event = 512, Interface = 1024, Parameter = 2048, Delegate = 4096, ReturnValue = 8192, GenericParameter = 16384, All = 32767 }',
  ),
  ...['CallerMemberName', 'CallerLineNumber', 'CallerFilePath'].map((name) =>
    declareAttribute(COMPILER, name),
  ),
  declareAttribute(COMPILER, 'CallerArgumentExpression', 'string parameterName'),
  declareAttribute(COMPILER, 'MethodImpl', 'MethodImplOptions methodImplOptions'),
  declareType(
    COMPILER,
    '[Flags] enum MethodImplOptions { NoInlining = 8, Synchronized = 32, NoOptimization = 64, AggressiveInlining = 256, AggressiveOptimization = 512 }',
  ),
  ...['DebuggerStepThrough', 'DebuggerHidden', 'DebuggerNonUserCode', 'StackTraceHidden'].map((name) =>
    declareAttribute('System.Diagnostics', name),
  ),
  declareAttribute('System.Diagnostics', 'DebuggerDisplay', 'string? value'),
  ...['NotNull', 'MaybeNull', 'AllowNull', 'DisallowNull', 'DoesNotReturn', 'SetsRequiredMembers'].map(
    (name) => declareAttribute(ANALYSIS, name),
  ),
  declareAttribute(ANALYSIS, 'ExcludeFromCodeCoverage'),
  declareAttribute(ANALYSIS, 'NotNullWhen', 'bool returnValue'),
  declareAttribute(ANALYSIS, 'MaybeNullWhen', 'bool returnValue'),
  declareAttribute(ANALYSIS, 'DoesNotReturnIf', 'bool parameterValue'),
  declareAttribute(ANALYSIS, 'NotNullIfNotNull', 'string parameterName'),
  declareAttribute(ANALYSIS, 'MemberNotNull', 'params string[] members'),
  declareAttribute(ANALYSIS, 'MemberNotNullWhen', 'bool returnValue, params string[] members'),
  declareAttribute(ANALYSIS, 'SuppressMessage', 'string category, string checkId'),
];

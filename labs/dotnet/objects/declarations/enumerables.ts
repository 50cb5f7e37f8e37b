import { type TypeDeclaration, declareType } from '../../library/declare';

export const enumerableTypes: readonly TypeDeclaration[] = [
  declareType('System.Collections', 'interface IEnumerable', { 'IEnumerator GetEnumerator()': null }),
  declareType('System.Collections.Generic', 'interface IEnumerable<out T> : IEnumerable', {
    'IEnumerator<T> GetEnumerator()': null,
  }),
  declareType('System.Collections', 'interface IEnumerator', {
    'bool MoveNext()': null,
    'object Current { get; }': null,
    'void Reset()': null,
  }),
  declareType('System.Collections.Generic', 'interface IEnumerator<out T> : IDisposable, IEnumerator', {
    'T Current { get; }': null,
  }),
];

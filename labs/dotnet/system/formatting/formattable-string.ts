import { declareType, type TypeDeclaration } from '../../library/declare';
import { type ArrayObject, DotnetObject, libraryType, required, arrayOf, type Ref } from '../../objects';
import { formatComposite } from './values';
import { INVARIANT } from '../globalization/culture';

class Formattable extends DotnetObject {
  constructor(
    readonly format: string,
    readonly args: ArrayObject,
  ) {
    super(libraryType('FormattableString'));
  }
}

const toText = ({ format, args }: Formattable, provider?: unknown): unknown =>
  formatComposite(format, args.items, provider);

export const createText = (provider: unknown, handler: Ref<Formattable>): unknown =>
  toText(handler.get(), provider);

export const formattableStringTypes: readonly TypeDeclaration[] = [
  declareType(
    'System.Runtime.CompilerServices',
    'ref struct DefaultInterpolatedStringHandler',
    {},
    { defaultValue: () => new Formattable('', arrayOf(libraryType('object'), [])) },
  ),
  declareType('System', 'abstract class FormattableString : IFormattable', {
    'string Format { get; }': (self: Formattable) => self.format,
    'int ArgumentCount { get; }': (self: Formattable) => self.args.items.length,
    'object[] GetArguments()': (self: Formattable) => self.args,
    'override string ToString()': toText,
    'string ToString(IFormatProvider formatProvider)': toText,
    'string IFormattable.ToString(string format, IFormatProvider formatProvider)': (
      self: Formattable,
      _: unknown,
      provider: unknown,
    ) => toText(self, provider),
    'static string Invariant(FormattableString formattable)': (self: Formattable) => toText(self, INVARIANT),
  }),
  declareType('System.Runtime.CompilerServices', 'static class FormattableStringFactory', {
    'static FormattableString Create(string format, params object[] arguments)': (
      format: string | null,
      args: ArrayObject | null,
    ) => new Formattable(required(format, 'format'), required(args, 'arguments')),
  }),
];

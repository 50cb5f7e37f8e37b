/** The name in the System namespace of each type that has a keyword. */
export const KEYWORD_TYPE_NAMES = {
  sbyte: 'SByte',
  byte: 'Byte',
  short: 'Int16',
  ushort: 'UInt16',
  int: 'Int32',
  uint: 'UInt32',
  long: 'Int64',
  ulong: 'UInt64',
  char: 'Char',
  float: 'Single',
  double: 'Double',
  decimal: 'Decimal',
  bool: 'Boolean',
  string: 'String',
  object: 'Object',
};

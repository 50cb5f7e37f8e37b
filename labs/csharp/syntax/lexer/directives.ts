import { checkNesting } from '../problems';
import type { Span } from '../tree';
import type { Scanner } from './scanner';

/** What `dotnet run` defines for a Debug build. */
export const PREDEFINED_SYMBOLS: readonly string[] = [
  'DEBUG',
  'TRACE',
  'NET',
  'NET10_0',
  'NETCOREAPP',
  ...[5, 6, 7, 8, 9, 10].map((major) => `NET${major}_0_OR_GREATER`),
  ...['1_0', '1_1', '2_0', '2_1', '2_2', '3_0', '3_1'].map((version) => `NETCOREAPP${version}_OR_GREATER`),
];

const DIRECTIVE = /^#\s*([!:]|\w*)(.*)$/;
const CONDITION_TOKEN = /[\p{L}\p{N}_]+|&&|\|\||[=!]=|\S/gu;
const CONDITION_OPERATORS = [['||'], ['&&'], ['==', '!=']];
const BLANK = /\s*/y;

/** One `#pragma warning` line. No codes means every warning. */
export interface WarningPragma {
  readonly offset: number;
  readonly disables: boolean;
  readonly codes: readonly string[];
}

interface Section {
  readonly kind: 'if' | 'else' | 'region';
  readonly isActive: boolean;
  /** Whether no later branch of the same `#if` can be taken. */
  readonly isSettled: boolean;
}

/** The preprocessor: follows `#` lines, and skips the text that they switch off. */
export class Directives {
  readonly pragmas: WarningPragma[] = [];
  private readonly sections: Section[] = [];
  readonly symbols = new Set(PREDEFINED_SYMBOLS);

  constructor(private readonly scanner: Scanner) {}

  private get isActive(): boolean {
    return this.sections.at(-1)?.isActive ?? true;
  }

  /** Reads the directive here, and any lines that it switches off. */
  scan(): void {
    const { scanner } = this;
    this.scanLine();
    while (!this.isActive && !scanner.atEnd) {
      scanner.take(BLANK);
      if (scanner.peek() === '#') this.scanLine();
      else if (!scanner.takeRestOfLine()) scanner.offset++;
    }
  }

  finish(): void {
    const open = this.sections.at(-1);
    if (open) this.reportUnclosed(open, this.scanner.offset);
  }

  private reportUnclosed(section: Section, start: number): void {
    if (section.kind === 'region') this.scanner.error('CS1038', '#endregion directive expected', start);
    else this.scanner.error('CS1027', '#endif directive expected', start);
  }

  private scanLine(): void {
    const start = this.scanner.offset;
    const [, name = '', rest = ''] = DIRECTIVE.exec(this.scanner.takeRestOfLine()) ?? [];
    const span = { start, end: this.scanner.offset };
    const argument = rest.split('//', 1)[0].trim();
    if (name === 'if' || name === 'region') {
      const isActive = this.isActive && (name === 'region' || this.evaluate(argument, span));
      this.sections.push({ kind: name, isActive, isSettled: isActive || !this.isActive });
    } else if (name === 'elif' || name === 'else' || name === 'endif' || name === 'endregion') {
      this.leaveSection(name, argument, span);
    } else if (this.isActive) this.obey(name, argument, span);
  }

  private leaveSection(name: string, argument: string, span: Span): void {
    const open = this.sections.at(-1);
    const isBranch = name === 'elif' || name === 'else';
    if (!open) return this.scanner.error('CS1028', 'Unexpected preprocessor directive', span.start);
    if ((open.kind === 'region') !== (name === 'endregion') || (isBranch && open.kind === 'else')) {
      return this.reportUnclosed(open, span.start);
    }
    this.sections.pop();
    if (!isBranch) return;
    const isActive = !open.isSettled && (name === 'else' || this.evaluate(argument, span));
    this.sections.push({
      kind: name === 'else' ? 'else' : 'if',
      isActive,
      isSettled: open.isSettled || isActive,
    });
  }

  private obey(name: string, argument: string, span: Span): void {
    const { problems, tokens } = this.scanner;
    switch (name) {
      case 'define':
      case 'undef':
        if (tokens.length > 0)
          problems.error(
            'CS1032',
            'Cannot define/undefine preprocessor symbols after first token in file',
            span,
          );
        if (name === 'define') this.symbols.add(argument);
        else this.symbols.delete(argument);
        return;
      case 'error':
        return problems.error('CS1029', `#error: '${argument}'`, span);
      case 'warning':
        return problems.warn('CS1030', `#warning: '${argument}'`, span);
      case 'pragma': {
        const [subject, action, ...numbers] = argument.split(/[\s,]+/);
        const codes = numbers.map((code) => (/^\d+$/.test(code) ? `CS${code.padStart(4, '0')}` : code));
        if (subject === 'warning')
          this.pragmas.push({ offset: span.start, disables: action === 'disable', codes });
        return;
      }
      case 'nullable':
      case 'line':
      case '!':
      case ':':
        return;
      default:
        return problems.error('CS1024', 'Preprocessor directive expected', span);
    }
  }

  private evaluate(condition: string, span: Span): boolean {
    const words = (condition.match(CONDITION_TOKEN) ?? []).reverse();
    let isValid = true;
    const operand = (depth: number): boolean => {
      checkNesting(depth, span);
      const word = words.pop() ?? '';
      if (word === '!') return !operand(depth + 1);
      if (word !== '(') {
        isValid &&= /^[\p{L}_]/u.test(word);
        return word === 'true' || this.symbols.has(word);
      }
      const value = binary(0, depth + 1);
      isValid &&= words.pop() === ')';
      return value;
    };
    const binary = (level: number, depth: number): boolean => {
      if (level === CONDITION_OPERATORS.length) return operand(depth);
      let left = binary(level + 1, depth);
      while (CONDITION_OPERATORS[level].includes(words.at(-1) ?? '')) {
        const operator = words.pop();
        const right = binary(level + 1, depth);
        if (operator === '||') left ||= right;
        else if (operator === '&&') left &&= right;
        else left = (left === right) === (operator === '==');
      }
      return left;
    };
    const value = binary(0, 0);
    if (!isValid || words.length > 0)
      this.scanner.problems.error('CS1517', 'Invalid preprocessor expression', span);
    return value;
  }
}

export function isWarningDisabled(pragmas: readonly WarningPragma[], code: string, offset: number): boolean {
  const latest = pragmas.findLast(
    (pragma) => pragma.offset < offset && (pragma.codes.length === 0 || pragma.codes.includes(code)),
  );
  return latest?.disables ?? false;
}

import type { SourceFile, SourceRange } from '../../core/source';
import type { Span } from './tree';

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/g;

/** Turns a file's offsets into lines and columns, and back. */
export class LineMap {
  private readonly starts = [0];

  constructor(private readonly file: SourceFile) {
    for (const match of file.text.matchAll(LINE_BREAK)) this.starts.push(match.index + match[0].length);
  }

  lineOf(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  rangeOf({ start, end }: Span): SourceRange {
    const line = this.lineOf(start);
    const endLine = this.lineOf(end);
    const column = start - this.starts[line - 1] + 1;
    return { file: this.file.name, line, column, endLine, endColumn: end - this.starts[endLine - 1] + 1 };
  }

  offsetOf(line: number, column: number): number {
    const { length } = this.file.text;
    return Math.min((this.starts[line - 1] ?? length) + column - 1, length);
  }
}

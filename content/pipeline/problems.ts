/** Collects the mistakes in content files, so that an author sees them all at once. */
export class Problems {
  readonly messages: string[] = [];

  in(file: string): Report {
    return (line, message) => void this.messages.push(`${file}:${line}: ${message}`);
  }

  throwIfAny(): void {
    if (this.messages.length > 0) throw new ContentError(this.messages.join('\n'));
  }
}

export type Report = (line: number, message: string) => void;

export class ContentError extends Error {}

import type {
  CompilationUnit,
  NamespaceDeclaration,
  NamespaceMember,
  Statement,
  UsingDirective,
} from '../tree';
import type { Cursor } from './cursor';
import { atStrayPunctuation, scanTypedName } from './lookahead';
import { parseMember } from './members';
import { parseDeclarationHead } from './signatures';
import { parseStatementOrSkip } from './statements';
import { atTypeDeclaration, parseTypeDeclaration } from './type-declarations';
import { parseName, parseType } from './types';

interface Contents {
  readonly usings: UsingDirective[];
  readonly statements: Statement[];
  readonly members: NamespaceMember[];
}

type Container = 'file' | 'fileScopedNamespace' | 'namespace';

export function parseCompilationUnit(p: Cursor): CompilationUnit {
  return { kind: 'compilationUnit', ...parseContents(p, 'file'), start: 0, end: p.text.length };
}

function parseContents(p: Cursor, container: Container): Contents {
  const contents: Contents = { usings: [], statements: [], members: [] };
  const { usings, statements, members } = contents;
  let hasMisplacedStatement = false;
  while (!p.at('end') && !(container === 'namespace' && p.at('}'))) {
    const isFirst = statements.length + members.length === 0;
    if (atUsingDirective(p)) {
      if (!isFirst)
        p.error('CS1529', 'A using clause must precede all other elements defined in the namespace');
      usings.push(parseUsingDirective(p));
    } else if (p.at('[') && (p.peek().word === 'assembly' || p.peek().word === 'module')) {
      p.skip();
    } else if (p.at('namespace')) {
      members.push(parseNamespace(p, container, isFirst));
    } else if (atTypeDeclaration(p)) {
      members.push(parseTypeDeclaration(p, parseDeclarationHead(p)));
    } else if (atStrayPunctuation(p)) {
      p.error('CS1022', 'Type or namespace definition, or end-of-file expected');
      p.next();
    } else if (container === 'file') {
      if (members.length > 0 && !hasMisplacedStatement) {
        hasMisplacedStatement = true;
        p.error('CS8803', 'Top-level statements must precede namespace and type declarations.');
      }
      statements.push(parseStatementOrSkip(p));
    } else {
      p.error('CS0116', 'A namespace cannot directly contain members such as fields, methods or statements');
      parseMember(p, null);
    }
  }
  return contents;
}

/** At the top level, `using` may also start a statement: `using (x) ...` or `using var x = ...`. */
function atUsingDirective(p: Cursor): boolean {
  if (p.atWord('global')) return p.peek().kind === 'using';
  if (!p.at('using') || p.peek().kind === '(') return false;
  const afterName = scanTypedName(p, p.index + 1);
  return afterName === Infinity || (p.tokenAt(afterName - 1).startsLine && p.kindAt(afterName) !== '=');
}

function parseUsingDirective(p: Cursor): UsingDirective {
  const { start } = p;
  const isGlobal = p.acceptWord('global');
  p.next();
  const isStatic = p.accept('static');
  if (p.at('unsafe')) p.refuse('Unsafe code', p.next());
  const alias = p.peek().kind === '=' ? p.identifier() : null;
  const target = p.accept('=') ? parseType(p) : parseName(p);
  p.expect(';');
  return { isGlobal, isStatic, alias, target, start, end: p.end };
}

function parseNamespace(p: Cursor, container: Container, isFirst: boolean): NamespaceDeclaration {
  p.descend();
  const { start } = p.next();
  const name = parseName(p);
  const isFileScoped = p.at(';');
  if (isFileScoped && container === 'fileScopedNamespace') {
    p.error('CS8954', 'Source file can only contain one file-scoped namespace declaration.', name);
  } else if (container === (isFileScoped ? 'namespace' : 'fileScopedNamespace')) {
    p.error(
      'CS8955',
      'Source file can not contain both file-scoped and normal namespace declarations.',
      name,
    );
  } else if (isFileScoped && !isFirst) {
    p.error('CS8956', 'File-scoped namespace must precede all other members in a file.', name);
  }
  p.expect(isFileScoped ? ';' : '{');
  const { usings, members } = parseContents(p, isFileScoped ? 'fileScopedNamespace' : 'namespace');
  if (!isFileScoped) {
    p.expect('}');
    p.accept(';');
  }
  return p.ascend({ kind: 'namespace', name, usings, members, start, end: p.end });
}

import type * as t from '@babel/types';
import { childrenOf, type Node } from '../syntax-tree';
import type { Emitter } from './emitter';

export function emitClass(emitter: Emitter, node: t.Class): string {
  const base = node.superClass ? ` extends ${emitter.text(node.superClass)}` : '';
  const members = childrenOf(node.body).map((member) => emitter.text(member));
  return `class ${node.id?.name ?? ''}${base}{${members.join('\n')}}`;
}

/** A member's name and `static`, less TypeScript's modifiers. `prefix` goes between the two. */
export function emitKey(
  emitter: Emitter,
  node: { key: Node; computed?: boolean | null; static?: boolean },
  prefix = '',
): string {
  const key = emitter.text(node.key);
  return `${node.static ? 'static ' : ''}${prefix}${node.computed ? `[${key}]` : key}`;
}

export function emitField(emitter: Emitter, node: t.ClassProperty | t.ClassPrivateProperty): string {
  emitter.context.standing = null;
  return `${emitKey(emitter, node)}${node.value ? `=${emitter.text(node.value)}` : ''};`;
}

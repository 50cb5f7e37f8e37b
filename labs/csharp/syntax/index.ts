export { LineMap } from './line-map';
export { parseFile, parseMemberSignature, parseTypeHeader, type SyntaxTree } from './parse';
export { childrenOf, walk, type SyntaxNode } from './walk';

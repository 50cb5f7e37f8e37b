/** The name in a member's signature: the word before its parameters, its accessors, its value or its end. */
export function memberName(signature: string): string {
  return /[\w$]+(?=(<[\w, ]*>)?(\(|\[\w|\s*[{;=]|$))/.exec(signature)?.[0] ?? signature;
}

/** FNV-1a, taken a word at a time. It guards against accident, not against an adversary. */
export const EMPTY_FINGERPRINT = 0x811c9dc5;

export function mix(fingerprint: number, value: number): number {
  const product = Math.imul(fingerprint ^ value, 0x01000193);
  return (product ^ (product >>> 15)) >>> 0;
}

export function mixText(fingerprint: number, text: string): number {
  let mixed = fingerprint;
  for (let index = 0; index < text.length; index++) mixed = mix(mixed, text.charCodeAt(index));
  return mixed;
}

/** The steps of a record's ToString, between which the program's own PrintMembers may run. */
import { StringBuilder } from '../../dotnet/system/text/string-builder';

export function startRecordText(typeName: string): StringBuilder {
  const builder = new StringBuilder();
  builder.text = `${typeName} { `;
  return builder;
}

/** Says whether anything has been printed, by a base record or by this one. */
export function appendMembers(builder: StringBuilder, followsOthers: boolean, members: string): boolean {
  if (members === '') return followsOthers;
  builder.text += followsOthers ? `, ${members}` : members;
  return true;
}

export function finishRecordText({ text }: StringBuilder, hasMembers: boolean): string {
  return hasMembers ? `${text} }` : `${text}}`;
}

export function anonymousText(members: string): string {
  return members === '' ? '{ }' : `{ ${members} }`;
}

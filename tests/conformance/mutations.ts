import fc from 'fast-check';

const PIECES = /\s+|\/\/.*|\w+|./g;
const EDITS = ['delete', 'repeat', 'replace', 'insert', 'truncate'] as const;

/** Programs with a slip or two in them, as a learner's are while being typed. */
export function seededMutants(sources: string[], seed: number, count: number, mostEdits = 3): string[] {
  const edit = fc.record({ kind: fc.constantFrom(...EDITS), at: fc.nat(), from: fc.nat() });
  const recipes = fc.tuple(
    fc.constantFrom(...sources),
    fc.array(edit, { minLength: 1, maxLength: mostEdits }),
  );
  return fc.sample(recipes, { seed, numRuns: count, unbiased: true }).map(([source, edits]) => {
    const pieces = source.match(PIECES);
    const tokens = pieces.flatMap((piece, index) => (/^(\s|\/\/)/.test(piece) ? [] : index));
    for (const { kind, at, from } of edits) {
      const index = tokens[at % tokens.length];
      const other = pieces[tokens[from % tokens.length]];
      if (kind === 'truncate') pieces.fill('', index);
      else
        pieces[index] = {
          delete: '',
          repeat: `${pieces[index]} ${pieces[index]}`,
          replace: other,
          insert: `${other} ${pieces[index]}`,
        }[kind];
    }
    return pieces.join('');
  });
}

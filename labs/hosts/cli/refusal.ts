export const EXIT = { passed: 0, failed: 1, refused: 2 } as const;

/** Input that the command cannot use. Its message is for the user, so it is shown without a stack. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly kind: 'usage' | 'limit' = 'usage',
  ) {
    super(message);
  }
}

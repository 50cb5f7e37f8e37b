/** Writes may overlap. Call `commit` or `rollback` only when none is still running. */
export interface Transaction {
  write(note: string): Promise<void>;
  /** Gives the new revision. If it fails, the transaction still has to be rolled back. */
  commit(): Promise<number>;
  rollback(): Promise<void>;
}

/** Saves all of the notes or none of them, and gives the new revision. */
export async function saveNotes(notes: string[], transaction: Transaction): Promise<number> {
  try {
    const writes = await Promise.allSettled(notes.map((note) => transaction.write(note)));
    const errors = writes.flatMap((write) => (write.status === 'rejected' ? [write.reason] : []));
    if (errors.length > 0) throw new AggregateError(errors);
    return await transaction.commit();
  } catch (error) {
    await transaction.rollback();
    throw new Error('The notes were not saved', { cause: error });
  }
}

// Fails with expectation: rollback was called while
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
    const writes = notes.map((note) => transaction.write(note));
    try {
      await Promise.all(writes);
    } catch (failure) {
      let timer: ReturnType<typeof setTimeout> | undefined;
      await Promise.race([
        Promise.allSettled(writes),
        new Promise((resolve) => (timer = setTimeout(resolve, 200))),
      ]);
      clearTimeout(timer);
      throw failure;
    }
    return await transaction.commit();
  } catch (error) {
    await transaction.rollback();
    throw error;
  }
}

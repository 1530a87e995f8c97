/** Uses `localStorage`, and gives `undefined` if that throws: a browser may refuse all storage, or have no room left. */
export function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** Returns a function that calls `make` the first time, and gives the same value after that. */
export function once<Value extends object>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

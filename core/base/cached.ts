import QuickLRU from 'quick-lru';

/** Wraps `answer` so that it is not asked again about any of the last `size` texts. */
export function cached<Value>(answer: (text: string) => Value, size = 200): (text: string) => Value {
  const answers = new QuickLRU<string, { value: Value }>({ maxSize: size });
  return (text) => {
    let known = answers.get(text);
    if (!known) answers.set(text, (known = { value: answer(text) }));
    return known.value;
  };
}

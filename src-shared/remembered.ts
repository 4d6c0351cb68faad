/**
 * Keeps the answer for each frozen value, which cannot change. An edit shares all that it left alone with the project
 * before it, so work on a large network is done again only for what was edited.
 */
export function remembered<Value extends object, Answer>(compute: (value: Value) => Answer): (value: Value) => Answer {
  const answers = new WeakMap<Value, Answer>();
  return (value) => {
    const known = answers.get(value);
    if (known !== undefined) return known;
    const answer = compute(value);
    if (Object(value) === value && Object.isFrozen(value)) answers.set(value, answer);
    return answer;
  };
}

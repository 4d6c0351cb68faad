/** A file name made of the user's words, safe on every system. */
export function fileName(...words: string[]): string {
  const safe = words.map((word) =>
    word
      .replace(/[^\p{L}\p{N}.]+/gu, '-')
      .replace(/^[-.]+|[-.]+$/g, '')
      .slice(0, 60),
  );
  return safe.filter(Boolean).join('-');
}

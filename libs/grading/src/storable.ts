/** PostgreSQL's JSON holds neither NUL nor half a surrogate pair, and messages quote the input. */
export function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\uFFFD');
}

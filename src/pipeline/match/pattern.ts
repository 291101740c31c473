/** Text to find. At an open end it may run on into a longer word. */
export interface Pattern {
  text: string;
  opensLeft: boolean;
  opensRight: boolean;
}

/** One star at an end is a wildcard; several, as in `f***`, are just stars. */
export function patternOf(keyword: string): Pattern {
  const opensLeft = /^\*[^*]/.test(keyword);
  const opensRight = /[^*]\*$/.test(keyword);
  return { text: keyword.slice(Number(opensLeft), keyword.length - Number(opensRight)), opensLeft, opensRight };
}

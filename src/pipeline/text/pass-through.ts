/** Stretches that are not language, and that no later stage may rewrite. */
export type PassThroughKind = 'markup' | 'url' | 'code' | 'handle' | 'number' | 'emoticon' | 'flag';

export interface PassThrough {
  kind: PassThroughKind;
  end: number;
}

const DOMAIN = String.raw`(?:[a-z\d][a-z\d-]{0,62}\.){1,4}`;
const WEB_ENDINGS = 'com|net|org|edu|gov|gg|io|xyz|info|dev|app|ru|fr|tv|gift|link|site|online|shop';
const URL_TAIL = String.raw`(?:[^\s<>|]*[^\s<>|.,;:!?)\]'"*_~])?`;
const WORD_ENDS = String.raw`(?![\p{L}\d])`;

const sticky = (source: string, flags = 'iu'): RegExp => new RegExp(source, `${flags}y`);

/** Every repeat that can fail is bounded, so that trying a pattern at each token keeps the time linear. */
const PATTERNS: readonly [PassThroughKind, starts: RegExp, RegExp][] = [
  ['markup', /</, sticky(String.raw`<(?:(?:@[!&]?|#)\d{1,20}|a?:\w{1,32}:\d{1,20}|t:-?\d{1,17}(?::[a-z])?)>`)],
  ['markup', /</, sticky(String.raw`<(?:/[-\p{L}\d_ ]{1,100}:\d{1,20}|id:[a-z-]{1,20}(?::\d{1,20})?)>`)],
  ['markup', /@/, sticky(`@(?:everyone|here)${WORD_ENDS}`)],
  ['handle', /@/, sticky(String.raw`(?<![\p{L}\d])@\w{2,32}${WORD_ENDS}`)],
  ['url', /[a-z]/i, sticky(String.raw`(?:[a-z]{2,10}://|www\.)[^\s<>|]${URL_TAIL}`)],
  ['url', /[a-z\d]/i, sticky(String.raw`[a-z\d][\w.+-]{0,63}@${DOMAIN}[a-z]{2,10}${WORD_ENDS}`)],
  ['url', /[a-z\d]/i, sticky(`${DOMAIN}(?:[a-z]{2,6}/${URL_TAIL}|(?:${WEB_ENDINGS})${WORD_ENDS})`)],
  ['number', /\d/, sticky(String.raw`\d{1,20}(?:[.,:/-]\d{1,20}){1,6}${WORD_ENDS}`)],
  ['emoticon', /[:;=<]/, sticky(`(?:[:;=]['-]?(?:[DPp]{1,9}|[OoSsvx3])|</?3{1,9})${WORD_ENDS}`, 'u')],
  ['flag', /\ud83c/, sticky(String.raw`\p{RGI_Emoji_Flag_Sequence}{1,64}(?!\p{Regional_Indicator})`, 'v')],
];

const patternsByFirstUnit = new Map<number, typeof PATTERNS>();
for (const unit of [...Array(128).keys(), 0xd83c]) {
  const patterns = PATTERNS.filter(([, starts]) => starts.test(String.fromCharCode(unit)));
  if (patterns.length > 0) patternsByFirstUnit.set(unit, patterns);
}

/** The mention, link, code or the like that starts at `start`, if one does. */
export function passThroughAt(text: string, start: number): PassThrough | undefined {
  if (text[start] === '`') return codeAt(text, start);
  for (const [kind, , pattern] of patternsByFirstUnit.get(text.charCodeAt(start)) ?? []) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return { kind, end: pattern.lastIndex };
  }
  return undefined;
}

function codeAt(text: string, start: number): PassThrough | undefined {
  const fence = ['```', '``', '`'].find((ticks) => text.startsWith(ticks, start)) as string;
  const close = text.indexOf(fence, start + fence.length + 1);
  if (close < 0 || text[start - 1] === '\\') return undefined;
  const end = close + fence.length;
  const stylesPartOfWord = /^`+[\p{L}\d]+`+[\p{L}\d]$/u.test(text.slice(start, end + 1));
  return stylesPartOfWord ? undefined : { kind: 'code', end };
}

import { listGlossary } from '../../store/glossary.ts';
import { listAllowedWords, listKeywords } from '../../store/keywords.ts';
import { requireAccess } from '../interactions/access.ts';
import { type Reply, term } from '../interactions/reply.ts';
import type { Request } from '../interactions/request.ts';

/** So many lines of the greatest length still fit an embed. */
const PAGE_LINES = 15;
const HALF_LINE = 120;

export const PAGE_BUTTON = /^page:1:(keywords|allowed|glossary):(\d{1,5}):\w+$/;

export type ListName = 'keywords' | 'allowed' | 'glossary';

/** Each line is made only if its page is shown. */
type Lines = (() => string)[];

const LISTS: Record<ListName, (request: Request) => Promise<Lines>> = {
  async keywords({ db, server, words }) {
    return (await listKeywords(db, server.id)).map(
      ({ text, mode, severity }) =>
        () =>
          [term(text), words.matchModes[mode], words.severities[severity]].join(' · '),
    );
  },
  async allowed({ db, server, words }) {
    const [everywhere, keywords] = await Promise.all([listAllowedWords(db, server.id), listKeywords(db, server.id)]);
    return [
      ...everywhere.map((word) => () => `${term(word)} · ${words.lists.anyKeyword}`),
      ...keywords.flatMap(({ text, allowed }) =>
        allowed.map((word) => () => `${term(word, HALF_LINE)} ≠ ${term(text, HALF_LINE)}`),
      ),
    ];
  },
  async glossary({ db, server }) {
    return (await listGlossary(db, server.id)).map(
      ({ latin, arabic }) =>
        () =>
          `${term(latin, HALF_LINE)} = ${term(arabic, HALF_LINE)}`,
    );
  },
};

/** Pages count from 1. One past the end gives the last, since the list may have shrunk. */
export async function showPage(request: Request, list: ListName, wanted: number): Promise<Reply> {
  requireAccess(request, 'manager');
  const say = request.words.lists;
  const lines = await LISTS[list](request);
  if (lines.length === 0) return { lines: [list === 'keywords' ? request.words.noKeywords : say.empty] };
  const pages = Math.ceil(lines.length / PAGE_LINES);
  const page = Math.min(Math.max(wanted, 1), pages);
  const turns = { first: 1, previous: page - 1, next: page + 1, last: pages };
  return {
    title: `${say.titles[list]} (${lines.length})${pages > 1 ? ` · ${say.page(page, pages)}` : ''}`,
    lines: lines.slice((page - 1) * PAGE_LINES, page * PAGE_LINES).map((line) => line()),
    buttons: Object.entries(pages > 1 ? turns : {}).map(([turn, to]) => ({
      // No two buttons of a message may have one id, though they lead to one page.
      id: `page:1:${list}:${to}:${turn}`,
      label: say.turns[turn as keyof typeof turns],
      disabled: to === page || to < 1 || to > pages,
    })),
  };
}

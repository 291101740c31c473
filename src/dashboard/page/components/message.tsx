import type { ComponentChildren, VNode } from 'preact';
import type { Match } from '../../api/analysis.ts';
import type { Message } from '../../api/messages.ts';
import { cutAtMarks, findReading, type Stretch, splitAtSpaces } from '../pieces.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

/** Arabic script from the engine. */
export function Arabic({ children }: { children: ComponentChildren }): VNode {
  return (
    <bdi class="arabic" lang="ar" dir="rtl">
      {children}
    </bdi>
  );
}

/** What someone typed, in whichever script. */
export function Typed({ children }: { children: ComponentChildren }): VNode {
  return <bdi class="typed">{children}</bdi>;
}

export function KeywordChip({ text, children }: { text: string; children?: ComponentChildren }): VNode {
  return (
    <span class="chip keyword">
      <Typed>{text}</Typed>
      {children}
    </span>
  );
}

export function ChannelName({ id, name }: { id: string; name: string | null }): VNode {
  return (
    <bdi class="channel" dir="auto">
      #{name ?? id}
    </bdi>
  );
}

export function Moment({ at }: { at: string }): VNode {
  const { format } = usePreferences();
  return (
    <time dateTime={at} title={format.fullMoment(at)}>
      {format.moment(at)}
    </time>
  );
}

/** Mentions, emoji and addresses, whose punctuation an Arabic line would turn round. */
const DISCORD_MARKUP = /^(<[^>]+>|https?:\/\/|@\w)/;

interface MarkedProps {
  text: string;
  marks: readonly Stretch[];
  /** Makes each word a link. Links, unlike buttons, leave the order of mixed directions alone. */
  linkOf?: (word: Stretch) => string;
  /** Tab stops at the first word only: the word panel reaches the rest. */
  tabbable?: boolean;
}

function Marked({ text, marks, linkOf, tabbable }: MarkedProps): VNode {
  const show = (stretch: Stretch): ComponentChildren =>
    cutAtMarks(text, marks, stretch).map((piece) =>
      piece.marked ? <mark key={piece.start}>{piece.text}</mark> : piece.text,
    );
  const runs = splitAtSpaces(text);
  const first = runs.find(({ isWord }) => isWord);
  return (
    <>
      {runs.map((run) => {
        const dir = DISCORD_MARKUP.test(text.slice(run.start, run.end)) ? 'ltr' : undefined;
        if (!run.isWord || !linkOf)
          return dir ? (
            <bdi key={run.start} dir={dir}>
              {show(run)}
            </bdi>
          ) : (
            show(run)
          );
        return (
          <a key={run.start} href={linkOf(run)} dir={dir} tabIndex={tabbable && run === first ? 0 : -1}>
            {show(run)}
          </a>
        );
      })}
    </>
  );
}

interface PairProps extends Pick<Message, 'text' | 'normalized' | 'marks'> {
  /** Lets its words open the word panel. */
  messageId?: string;
}

/** The original and its Arabic script, as facing pages. Each has its own direction. */
export function TextPair({ text, normalized, marks, messageId }: PairProps): VNode {
  const { linkWith } = useWorkspace();
  const linker = (place: (word: Stretch) => { at?: string; reading?: string }): MarkedProps['linkOf'] =>
    messageId ? (word) => linkWith({ message: messageId, at: '', reading: '', ...place(word) }) : undefined;
  return (
    <div class="pair">
      <p class="original typed" dir="auto">
        <Marked text={text} marks={marks} linkOf={linker(({ start }) => ({ at: String(start) }))} tabbable />
      </p>
      {normalized !== text && (
        <p class="normalized arabic" lang="ar" dir="rtl">
          <Marked
            text={normalized}
            marks={marks.flatMap(({ arabic }) => (arabic ? findReading(normalized, arabic) : []))}
            linkOf={linker(({ start, end }) => ({ reading: normalized.slice(start, end) }))}
          />
        </p>
      )}
    </div>
  );
}

export function MessageList({ messages }: { messages: readonly Message[] }): VNode {
  const { t } = usePreferences();
  const { query } = useWorkspace();
  return (
    <ol class="messages">
      <li class="headings" aria-hidden="true">
        <div class="pair">
          <bdi>{t.log.original}</bdi>
          <bdi>{t.log.arabic}</bdi>
        </div>
      </li>
      {messages.map((message) => (
        <li key={message.id} aria-current={message.id === query.message} data-flagged={message.keywords.length > 0}>
          <div class="byline">
            <span class="author">
              <bdi>{message.authorName}</bdi>
            </span>
            <ChannelName id={message.channelId} name={message.channelName} />
            <Moment at={message.createdAt} />
            {message.editedAt && <span class="tag">{t.message.edited}</span>}
            {message.deletedAt && <span class="tag">{t.message.deleted}</span>}
          </div>
          <TextPair {...message} messageId={message.id} />
        </li>
      ))}
    </ol>
  );
}

/** Why each keyword matched, in the reader's language. */
export function Matches({ matches }: { matches: readonly Match[] }): VNode {
  const { t, format } = usePreferences();
  return (
    <ul class="matches">
      {matches.map(({ start, text, kind, keyword, confidence }) => (
        <li key={`${start} ${keyword}`} class="match">
          <Typed>{text}</Typed> {t.matchKinds[kind]} <KeywordChip text={keyword} />
          <span class="note">{t.message.confidence(format.percent(confidence))}</span>
        </li>
      ))}
    </ul>
  );
}

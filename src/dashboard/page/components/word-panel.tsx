import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Analysis, Token } from '../../api/analysis.ts';
import type { Query } from '../api.ts';
import { useResource } from '../hooks/use-resource.ts';
import { findReading } from '../pieces.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { IconButton } from './controls.tsx';
import { Typed } from './message.tsx';
import { Loaded } from './states.tsx';
import { WordDetails } from './word-details.tsx';

export function wordsOf({ tokens }: Analysis): Token[] {
  return tokens.filter(({ lang }) => lang !== 'other');
}

/** A word is named by its place in the original, or by how it reads on the Arabic side. */
function chosenWord(words: readonly Token[], { at, reading }: Query): Token | undefined {
  if (!reading) return words.find(({ end }) => end > Number(at ?? 0)) ?? words.at(-1);
  const reads = ({ arabic, text }: Token): boolean => findReading(reading, arabic ?? text).length > 0;
  return words.find(reads) ?? words.find(({ arabic }) => arabic?.split(' ').includes(reading)) ?? words[0];
}

function OpenPanel({ messageId }: { messageId: string }): VNode {
  const { t } = usePreferences();
  const { base, query, setQuery } = useWorkspace();
  const resource = useResource<Analysis>(`${base}/messages/${encodeURIComponent(messageId)}/analysis`);
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    panel.current?.focus({ preventScroll: true });
    return () => {
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, []);
  const close = (): void => setQuery({ message: '', at: '', reading: '' });
  return (
    <aside
      class="word-panel"
      ref={panel}
      tabIndex={-1}
      aria-label={t.word.title}
      onKeyDown={(event) => event.key === 'Escape' && close()}
    >
      <header>
        <h2>{t.word.title}</h2>
        <IconButton icon="close" label={t.common.close} onClick={close} />
      </header>
      <Loaded resource={resource}>
        {(analysis) => {
          const words = wordsOf(analysis);
          const chosen = chosenWord(words, query);
          if (!chosen) return <p class="note">{t.word.none}</p>;
          return (
            <>
              <div class="chips" dir={words[0].lang === 'arabic' ? 'rtl' : 'ltr'}>
                {words.map((word) => (
                  <button
                    key={word.start}
                    type="button"
                    class="chip"
                    aria-pressed={word === chosen}
                    onClick={() => setQuery({ at: String(word.start), reading: '' })}
                  >
                    <Typed>{word.text}</Typed>
                  </button>
                ))}
              </div>
              <WordDetails token={chosen} dialect={analysis.dialect} />
            </>
          );
        }}
      </Loaded>
    </aside>
  );
}

/** Open while the page's address names a message. */
export function WordPanel(): VNode | null {
  const { message } = useWorkspace().query;
  return message ? <OpenPanel key={message} messageId={message} /> : null;
}

import type { ComponentChildren, VNode } from 'preact';
import type { Analysis, Pronunciation, Token } from '../../api/analysis.ts';
import { useResource } from '../hooks/use-resource.ts';
import type { Words } from '../locales/en.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';
import { Meter } from './layout.tsx';
import { Arabic, Typed } from './message.tsx';
import { Failure } from './states.tsx';

const CANDIDATES_SHOWN = 5;

export function Fact({ name, children }: { name: string; children: ComponentChildren }): VNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

export function Root({ root }: { root: string }): VNode {
  return <Arabic>{[...root].join(' ')}</Arabic>;
}

export function Segments({ segments }: { segments: readonly string[] }): VNode {
  return <Arabic>{segments.join(' + ')}</Arabic>;
}

export function Spellings({ spellings }: { spellings: readonly string[] }): VNode {
  return (
    <span class="chips">
      {spellings.map((spelling) => (
        <span key={spelling} class="chip">
          <Typed>{spelling}</Typed>
        </span>
      ))}
    </span>
  );
}

export function partOfSpeech(pos: string, t: Words): string {
  const names: Partial<Record<string, string>> = t.partsOfSpeech;
  return names[pos] ?? pos;
}

function grammarOf({ pos, features = {} }: Token, t: Words): string {
  const { aspect, person, gender, number, negated } = features;
  const named = [aspect, person, gender, number, negated ? ('negated' as const) : undefined];
  return [pos && partOfSpeech(pos, t), ...named.map((key) => key && t.features[key])].filter(Boolean).join(' · ');
}

function Candidates({ token, arabic }: { token: Token; arabic: string }): VNode {
  const { format } = usePreferences();
  const candidates = [{ arabic, probability: token.confidence ?? 1 }, ...(token.candidates ?? [])];
  return (
    <ol class="candidates">
      {candidates.slice(0, CANDIDATES_SHOWN).map((candidate) => (
        <li key={candidate.arabic}>
          <Arabic>{candidate.arabic}</Arabic>
          <Meter share={candidate.probability} />
          <span class="note">{format.percent(candidate.probability)}</span>
        </li>
      ))}
    </ol>
  );
}

export function WordDetails({ token, dialect }: { token: Token; dialect: Analysis['dialect'] }): VNode {
  const { t } = usePreferences();
  const { base, linkTo } = useWorkspace();
  const { arabic, segments, lemma, root, pattern } = token;
  const spoken = useResource<Pronunciation>(arabic && `${base}/pronunciation`, {
    body: { text: arabic?.slice(0, 200), dialect },
  });
  const sound = spoken.loading ? undefined : spoken.data;
  return (
    <div class="word">
      <h3>
        <Typed>{token.text}</Typed>
        {token.lang === 'arabizi' && <Arabic>{arabic}</Arabic>}
      </h3>
      <dl class="facts">
        <Fact name={t.word.language}>{t.languages[token.lang]}</Fact>
        {token.lang === 'arabizi' && arabic && (
          <Fact name={t.word.candidates}>
            <Candidates token={token} arabic={arabic} />
          </Fact>
        )}
        {segments && (
          <Fact name={t.word.segments}>
            <Segments segments={segments} />
          </Fact>
        )}
        {lemma && (
          <Fact name={t.word.lemma}>
            <a href={linkTo('log', { q: lemma })} title={t.word.searchLemma}>
              <Arabic>{lemma}</Arabic>
            </a>
          </Fact>
        )}
        {lemma && (
          <Fact name={t.word.root}>
            {root ? (
              <a href={linkTo('log', { q: lemma, mode: 'root' })} title={t.word.searchRoot}>
                <Root root={root} />
              </a>
            ) : (
              <span class="note">{token.analysedBy === 'stemmer' ? t.word.unknown : t.word.noRoot}</span>
            )}
          </Fact>
        )}
        {pattern && (
          <Fact name={t.word.pattern}>
            <Arabic>{pattern}</Arabic>
          </Fact>
        )}
        {token.pos && <Fact name={t.word.grammar}>{grammarOf(token, t)}</Fact>}
        {sound && (
          <Fact name={t.word.pronunciation}>
            <bdi class="ipa" dir="ltr" title={`SAMPA: ${sound.sampa}`}>
              /{sound.ipa}/
            </bdi>
          </Fact>
        )}
        {sound && sound.spellings.length > 0 && (
          <Fact name={t.word.spellings}>
            <Spellings spellings={sound.spellings} />
          </Fact>
        )}
      </dl>
      <Failure error={spoken.error} onRetry={spoken.reload} />
    </div>
  );
}

import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { PlaygroundResult, Token } from '../../api/analysis.ts';
import { Card, Meter } from '../components/layout.tsx';
import { Arabic, KeywordChip, Typed } from '../components/message.tsx';
import { partOfSpeech, Root, Segments, WordDetails } from '../components/word-details.tsx';
import { wordsOf } from '../components/word-panel.tsx';
import { usePreferences } from '../preferences.ts';

/** The words are columns and the stages rows, as in an interlinear gloss. */
export function Stages({ result: { analysis, matches } }: { result: PlaygroundResult }): VNode {
  const { t, format } = usePreferences();
  const [chosenStart, choose] = useState<number>();
  const { tokens } = analysis;
  const keywordsOn = ({ start, end }: Token): string[] => [
    ...new Set(matches.filter((match) => match.start < end && start < match.end).map(({ keyword }) => keyword)),
  ];
  const chosen =
    tokens.find(({ start }) => start === chosenStart) ??
    tokens.find((token) => keywordsOn(token).length > 0) ??
    wordsOf(analysis)[0];

  const stages: Record<keyof typeof t.playground.stages, (token: Token) => ComponentChildren> = {
    split: (token) => (
      <>
        <button type="button" class="chip" aria-pressed={token === chosen} onClick={() => choose(token.start)}>
          <Typed>{token.text}</Typed>
        </button>
        {token.plain !== token.text && <Typed>{token.plain}</Typed>}
      </>
    ),
    detect: ({ lang }) => <span class={`tag ${lang}-word`}>{t.languages[lang]}</span>,
    transliterate: ({ lang, arabic, confidence }) =>
      arabic && (
        <>
          <Arabic>{arabic}</Arabic>
          {lang === 'arabizi' && confidence !== undefined && (
            <span class="confidence note">
              <Meter share={confidence} /> {format.percent(confidence)}
            </span>
          )}
        </>
      ),
    segment: ({ segments, pos }) =>
      segments && (
        <>
          <Segments segments={segments} />
          {pos && <span class="note">{partOfSpeech(pos, t)}</span>}
        </>
      ),
    stem: ({ lemma, root }) =>
      lemma && (
        <>
          <Arabic>{lemma}</Arabic>
          <span class="note">{root && <Root root={root} />}</span>
        </>
      ),
    match: (token) => keywordsOn(token).map((keyword) => <KeywordChip key={keyword} text={keyword} />),
  };

  return (
    <div class="with-panel">
      <Card title={t.playground.stagesTitle} note={t.playground.stagesNote}>
        <div class="gloss">
          <table>
            <tbody>
              {Object.entries(stages).map(([stage, cell]) => (
                <tr key={stage}>
                  <th scope="row">{t.playground.stages[stage as keyof typeof stages]}</th>
                  {tokens.map((token) => (
                    <td key={token.start} data-chosen={token === chosen}>
                      <div>{cell(token)}</div>
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      </Card>
      {chosen && (
        <Card title={t.word.title} class="side">
          <WordDetails token={chosen} dialect={analysis.dialect} />
        </Card>
      )}
    </div>
  );
}

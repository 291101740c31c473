import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { request, withQuery } from '../api.ts';
import { Form, IconButton, TextField } from '../components/controls.tsx';
import { Typed } from '../components/message.tsx';
import { Failure } from '../components/states.tsx';
import { useAction } from '../hooks/use-action.ts';
import { usePreferences } from '../preferences.ts';
import { useWorkspace } from '../workspace.ts';

interface AllowListProps {
  label: string;
  words: readonly string[];
  /** With none, the words are allowed for every keyword. */
  keywordId?: string;
  onChanged(): void;
}

export function AllowList({ label, words, keywordId, onChanged }: AllowListProps): VNode {
  const { t } = usePreferences();
  const { base, session } = useWorkspace();
  const [text, setText] = useState('');
  const action = useAction();
  const allow = async (): Promise<void> => {
    await request('POST', `${base}/allowed`, { text, keywordId });
    setText('');
    onChanged();
  };
  const remove = (word: string): Promise<void> =>
    action.run(() => request('DELETE', withQuery(`${base}/allowed`, { text: word, keywordId })).then(onChanged));
  return (
    <div class="chips allow-list">
      {words.map((word) => (
        <span key={word} class="chip">
          <Typed>{word}</Typed>
          {session.canManage && (
            <IconButton icon="close" label={t.keywords.remove(word)} onClick={() => remove(word)} />
          )}
        </span>
      ))}
      {session.canManage && (
        <Form onSubmit={() => text.trim() && action.run(allow)}>
          <TextField label={label} placeholder={t.keywords.allowHint} value={text} onInput={setText} />
        </Form>
      )}
      <Failure error={action.error} />
    </div>
  );
}

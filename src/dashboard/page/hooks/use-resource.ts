import { useEffect, useState } from 'preact/hooks';
import { request } from '../api.ts';

export interface Resource<Data> {
  /** The latest answer. While `loading`, it is the answer to an earlier question. */
  data?: Data;
  error?: Error;
  loading: boolean;
  reload(): void;
}

interface Options {
  /** Makes it a POST. */
  body?: object;
  /** Asks again this often, while the tab is in view. */
  everyMs?: number;
}

/** Follows what the API says about a path; with no path, asks nothing. A late answer never replaces a newer one. */
export function useResource<Data>(path: string | undefined, { body, everyMs }: Options = {}): Resource<Data> {
  const question = JSON.stringify([path, body]);
  const [state, setState] = useState<{ question?: string; data?: Data; error?: Error }>({});
  const [reloads, setReloads] = useState(0);

  useEffect(() => {
    if (path === undefined) return setState({ question });
    let wanted = true;
    let timer: number | undefined;
    const ask = async (): Promise<void> => {
      try {
        const data = await request<Data>(body ? 'POST' : 'GET', path, body);
        if (wanted) setState({ question, data });
      } catch (error) {
        if (!wanted) return;
        setState((old) => ({
          question,
          error: error as Error,
          data: old.question === question ? old.data : undefined,
        }));
      }
      if (wanted) askLater();
    };
    const askLater = (): void => {
      if (everyMs) timer = window.setTimeout(() => (document.hidden ? askLater() : ask()), everyMs);
    };
    void ask();
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [question, everyMs, reloads]);

  const loading = state.question !== question;
  const reload = (): void => setReloads((count) => count + 1);
  return { data: state.data, error: loading ? undefined : state.error, loading, reload };
}

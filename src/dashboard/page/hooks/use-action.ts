import { useState } from 'preact/hooks';

export interface Action {
  busy: boolean;
  error?: Error;
  /** Ignored while an earlier run is under way, so a double click acts once. */
  run(work: () => Promise<void>): Promise<void>;
}

export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  return {
    ...state,
    async run(work) {
      if (state.busy) return;
      setState({ busy: true });
      try {
        await work();
        setState({ busy: false });
      } catch (error) {
        setState({ busy: false, error: error as Error });
      }
    },
  };
}

import { useEffect, useState } from 'preact/hooks';

const PAUSE_MS = 350;

/** The text as it stood when its typist last paused, and a way to settle it at once. */
export function useSettled(text: string): [settled: string, settle: (text: string) => void] {
  const [settled, settle] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => settle(text), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return [settled, settle];
}

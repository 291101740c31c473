import type { VNode } from 'preact';

const PATHS = {
  overview: 'M4 20V11M10 20V4M16 20v-6M22 20H2',
  log: 'M3 6h7M3 12h7M3 18h4M14 6h7M14 12h7M17 18h4',
  alerts: 'M6 16v-5a6 6 0 0 1 12 0v5l2 2H4zM10 21h4',
  keywords: 'M3 4h8l10 10-7 7L3 11zM7.5 8.5h.01',
  playground: 'M9 3h6M10 3v6L4.5 19a1.4 1.4 0 0 0 1.3 2h12.4a1.4 1.4 0 0 0 1.3-2L14 9V3M7 15h10',
  access: 'M11 13l9-9M17 7l3 3M12 16a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0',
  search: 'M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5 21 21',
  download: 'M12 4v11M7 11l5 5 5-5M4 20h16',
  close: 'M6 6l12 12M18 6 6 18',
  check: 'M4 13l5 5L20 7',
  dark: 'M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5',
  light:
    'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M17.5 17.5 19 19M5 19l1.5-1.5M17.5 6.5 19 5',
  leave: 'M12 3v9M7 6a8 8 0 1 0 10 0',
  outside: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
  remove: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

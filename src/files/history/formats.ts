export const HISTORY_FORMATS = ['json', 'csv', 'jsonl', 'lines'] as const;
export type HistoryFormat = (typeof HISTORY_FORMATS)[number];

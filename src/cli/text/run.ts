import { loadPipeline } from '../../models/load-pipeline.ts';
import type { MatchMode } from '../../pipeline/match/types.ts';
import type { PhonetizeOptions } from '../../pipeline/phonetics/types.ts';
import type { AnalyzeOptions } from '../../pipeline/types.ts';
import { readTexts } from './input.ts';
import { readKeywordFile } from './keywords.ts';
import type { TextOptions } from './options.ts';
import { jsonLine, printEach } from './output.ts';
import { formatAnalysis, formatMatches, formatPronunciation } from './print.ts';

export interface ScanOptions extends TextOptions {
  keywords: string;
  match: MatchMode;
  allow?: string;
}

export async function runAnalyze(file: string | undefined, options: TextOptions & AnalyzeOptions): Promise<void> {
  const pipeline = loadPipeline();
  const format = options.json ? jsonLine : formatAnalysis;
  await printEach(readTexts(file, options), ({ text }) => format(pipeline.analyze(text, options)));
}

export async function runPhonetize(file: string | undefined, options: TextOptions & PhonetizeOptions): Promise<void> {
  const pipeline = loadPipeline();
  const format = options.json ? jsonLine : formatPronunciation;
  await printEach(readTexts(file, options), ({ text }) => format(pipeline.phonetize(text, options)));
}

export async function runScan(file: string | undefined, options: ScanOptions): Promise<void> {
  const { dialect, json } = options;
  const rules = (await readKeywordFile(options.keywords)).map((keyword) => ({ mode: options.match, ...keyword }));
  const allowed = options.allow === undefined ? [] : await readKeywordFile(options.allow);
  const pipeline = loadPipeline();
  const matcher = pipeline.compile(rules, { dialect, allowed: allowed.map(({ text }) => text) });
  let scanned = 0;
  let matched = 0;
  await printEach(readTexts(file, options), (input) => {
    const matches = matcher.scan(pipeline.analyze(input.text, { dialect }));
    if (input.text.trim() !== '') scanned++;
    if (matches.length > 0) matched++;
    return json ? jsonLine({ text: input.text, matches }) : formatMatches(input, matches);
  });
  if (!json) console.error(`${matched} of ${scanned} ${scanned === 1 ? 'text' : 'texts'} matched.`);
}

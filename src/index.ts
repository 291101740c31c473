export { loadPipeline } from './models/load-pipeline.ts';
export { DIALECTS, type Dialect, type DialectChoice } from './pipeline/dialect.ts';
export type {
  KeywordExplanation,
  KeywordRule,
  Match,
  Matcher,
  MatcherOptions,
  MatchKind,
  MatchMode,
} from './pipeline/match/types.ts';
export type { PhonetizeMethod, PhonetizeOptions, Pronunciation } from './pipeline/phonetics/types.ts';
export type { Pipeline } from './pipeline/pipeline.ts';
export type {
  Analysis,
  AnalyzeOptions,
  Candidate,
  Features,
  Glossary,
  Language,
  Morphology,
  Span,
  Token,
} from './pipeline/types.ts';

export interface MorphologyModel {
  /** Folded stem, lemma, tag, root and log-count. */
  stems: [string, string, string, string, number][];
}

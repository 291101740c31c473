import type { Analysis, Token } from '../pipeline/types.ts';

export interface AlignedToken<Labelled> {
  labelled: Labelled;
  /** The pipeline's tokens that start inside the labelled one. */
  predicted: Token[];
}

/** Analyses each labelled message as its tokens joined by spaces, and pairs the two tokenizations. */
export function alignTokens<Labelled extends { text: string }>(
  messages: readonly (readonly Labelled[])[],
  analyze: (text: string) => Analysis,
): AlignedToken<Labelled>[] {
  return messages.flatMap((message) => {
    const { tokens } = analyze(message.map(({ text }) => text).join(' '));
    let end = -1;
    return message.map((labelled) => {
      const start = end + 1;
      end = start + labelled.text.length;
      return { labelled, predicted: tokens.filter((token) => token.start >= start && token.start < end) };
    });
  });
}

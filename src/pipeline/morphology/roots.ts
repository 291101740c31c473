/** The form in which roots are compared: dictionaries disagree on whether a weak radical is و or ي. */
export function foldRoot(root: string): string {
  return root.replace(/[ايى]/g, 'و').replace(/[أإآؤئ]/g, 'ء');
}

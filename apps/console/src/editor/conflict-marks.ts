/** The marks that `entities.mergeText` puts around lines that both sides have changed. */
const CONFLICT = /^<<<<<<< your draft\n(.*?)^=======\n(.*?)^>>>>>>> saved meanwhile$\n?/gms;

export const FIRST_MARK = "<<<<<<< your draft";

export function countConflicts(text: string): number {
  return text.includes(FIRST_MARK) ? [...text.matchAll(CONFLICT)].length : 0;
}

export const CHOICES = { "Keep both": "$1$2", "Keep mine": "$1", "Keep theirs": "$2" };

export function resolveConflicts(text: string, choice: keyof typeof CHOICES): string {
  const resolved = text.replace(CONFLICT, CHOICES[choice]);
  return text.endsWith("\n") ? resolved : resolved.replace(/\n$/, "");
}

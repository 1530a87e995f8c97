import { type ReactNode, useMemo, useState } from "react";
import { revealed } from "./invisible.ts";
import { areAlike, piecesOf } from "./words.ts";

const LONGEST_PIECE = 700;
const EDGE = 200;

function Stretch({ text: written }: { text: string }): ReactNode {
  const text = revealed(written);
  const [isWhole, setWhole] = useState(false);
  if (isWhole || text.length <= LONGEST_PIECE) return text;
  const characters = [...text];
  if (characters.length <= LONGEST_PIECE) return text;
  return (
    <>
      {characters.slice(0, EDGE).join("")}
      <button type="button" className="elided" data-key="d" onClick={() => setWhole(true)}>
        {(characters.length - 2 * EDGE).toLocaleString()} more characters
      </button>
      {characters.slice(-EDGE).join("")}
    </>
  );
}

interface Props {
  text: string;
  /** The text to compare it with. */
  other: string | undefined;
  /** Whether `text` is the earlier of the two. */
  isOld?: boolean;
}

/** A text as written, with the words marked that differ from a text like it. The middle of a long stretch is folded. */
export function WordDiff({ text, other, isOld = false }: Props): ReactNode {
  const pieces = useMemo(
    () => (other !== undefined && areAlike(text, other) ? piecesOf(text, other, isOld) : [{ text, isChanged: false }]),
    [text, other, isOld],
  );
  return Object.entries(pieces).map(([at, piece]) =>
    piece.isChanged ? (
      <mark key={at} className="word">
        <Stretch text={piece.text} />
      </mark>
    ) : (
      <Stretch key={at} text={piece.text} />
    ),
  );
}

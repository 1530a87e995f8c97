import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Document } from "../pod/records.ts";
import { counted } from "../ui/words.ts";

/** The pod serves only these as images. An SVG could hold a script. */
const IMAGE = /^image\/(?:png|jpeg|gif|webp|avif)$/;
/** As in `![[map.png|300]]` and `![A map|300x200](map.png)`. */
const WIDTH = /(?:^|\|)\s*(\d{1,4})(?:x\d{1,4})?$/;

interface Props {
  document: Pick<Document, "id" | "version" | "fileName" | "mimeType" | "size">;
  /** An image's alternative text, its width, or both. */
  label?: string;
}

/** An uploaded file: the picture if it is one, and else a link that downloads it. */
export function FileView({ document: { id, version, fileName, mimeType, size }, label = "" }: Props): ReactNode {
  const [broken, setBroken] = useState<string>();
  const href = `/files/${encodeURIComponent(id)}?version=${version}`;
  if (IMAGE.test(mimeType ?? "") && broken !== href) {
    const alt = label.replace(WIDTH, "") || (fileName ?? "");
    const width = WIDTH.exec(label)?.[1];
    return (
      <img className="attached" src={href} alt={alt} width={width} loading="lazy" onError={() => setBroken(href)} />
    );
  }
  return (
    <a href={href} download>
      <Download /> {fileName} ({counted(Math.ceil(size / 1000), "kB", "kB")})
    </a>
  );
}

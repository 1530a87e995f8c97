import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";

export function AttachButton({ label, onChoose }: { label: string; onChoose(files: File[]): void }): ReactNode {
  return (
    <label className="button quiet">
      <Paperclip /> {label}
      <input
        className="unseen"
        type="file"
        multiple
        onChange={({ target }) => {
          if (target.files?.length) onChoose([...target.files]);
          // Otherwise choosing the same file again would fire no change event.
          target.value = "";
        }}
      />
    </label>
  );
}

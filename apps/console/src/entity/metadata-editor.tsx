import type { ReactNode } from "react";
import { Input, Select, TextArea } from "../ui/field.tsx";
import { RowList } from "../ui/row-list.tsx";
import { FIELDS_OF_TYPE, VALUES_OF_FIELD } from "./known-fields.ts";
import type { MetadataRow } from "./metadata-rows.ts";

interface Props {
  type: string;
  rows: MetadataRow[];
  onChange(rows: MetadataRow[]): void;
}

export function MetadataEditor({ type, ...list }: Props): ReactNode {
  return (
    <RowList<MetadataRow> legend="Fields" noun="field" blank={{ name: "", text: "", kind: "text" }} {...list}>
      {({ name, text, kind }, change) => {
        const value = {
          "aria-label": `Value of ${name || "the field"}`,
          value: text,
          onChange: (text: string) => change({ text }),
        };
        return (
          <>
            <Input
              aria-label="Field name"
              placeholder="Name"
              suggestions={FIELDS_OF_TYPE.get(type)}
              value={name}
              onChange={(name) => change({ name })}
            />
            {text.includes("\n") ? (
              <TextArea {...value} />
            ) : (
              <Input
                placeholder={/(Date|Time)$/.test(name) ? "YYYY-MM-DD" : "Value"}
                suggestions={VALUES_OF_FIELD.get(name)}
                {...value}
              />
            )}
            <Select
              aria-label="Kind of value"
              options={{ text: "Text", json: "JSON" }}
              value={kind}
              onChange={(kind) => change({ kind })}
            />
          </>
        );
      }}
    </RowList>
  );
}

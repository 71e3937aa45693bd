import { SlidersHorizontal } from "lucide-react";
import { type ReactElement, useState } from "react";
import { TAGS } from "../../../generator/base/tags/catalogue.ts";
import { Popover } from "../../ui/Popover.tsx";
import { useGeneration, useSourceLanguage } from "../store.ts";
import { changeTag } from "./change-tag.ts";
import styles from "./options.module.css";
import { TagField } from "./TagField.tsx";

const ENUM_TAGS = TAGS.filter(({ on }) => on.includes("enum"));
const MEMBER_TAGS = TAGS.filter(({ on }) => on.includes("member"));

export function OptionsControl(): ReactElement {
  return (
    <Popover role="dialog" button={{ label: "Options", icon: SlidersHorizontal }}>
      {() => <Options />}
    </Popover>
  );
}

function Options(): ReactElement {
  const { enums, status } = useGeneration();
  const [chosen, setChosen] = useState(0);
  const index = chosen < enums.length ? chosen : 0;
  const summary = enums[index];
  if (useSourceLanguage())
    return (
      <p className={styles.options}>
        Options are tags of a TypeScript definition. Convert the code to set them.
      </p>
    );
  if (!summary) {
    return (
      <p className={styles.options}>
        {status === "broken"
          ? "Fix the definition to change its options."
          : "Options appear here once the definition has an enum."}
      </p>
    );
  }
  return (
    <div className={styles.options}>
      <div className={styles.subject}>
        Options for
        {enums.length === 1 ? (
          <code>{summary.name}</code>
        ) : (
          <select aria-label="Enum" value={index} onChange={(e) => setChosen(+e.target.value)}>
            {enums.map(({ name }, at) => (
              <option key={at} value={at}>
                {name}
              </option>
            ))}
          </select>
        )}
      </div>
      {ENUM_TAGS.map((tag) => (
        <TagField
          key={`${index} ${tag.name}`}
          tag={tag}
          value={summary.tags[tag.name]}
          onChange={(change) => changeTag(index, tag.name, change)}
        />
      ))}
      <p className={styles.footer}>
        Options are tags in the enum’s doc comment. A member’s comment takes{" "}
        {new Intl.ListFormat("en-GB").format(MEMBER_TAGS.map(({ name }) => `@${name}`))}.
      </p>
    </div>
  );
}

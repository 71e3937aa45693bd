import { EyeOff } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Part } from "../../../text/joined-text.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Ticks } from "../../ui/Ticks.tsx";
import { useGeneration } from "../store.ts";
import styles from "./folder.module.css";
import { useOrigin } from "./origins.ts";
import { unseenNotes } from "./unseen-notes.ts";

/** A line under the tabs that names what is out of sight, and opens the details. */
export function Unseen({ parts }: { readonly parts: readonly Part[] }): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const missing = useGeneration(({ output }) => output?.repository?.missingPackages);
  const notes = unseenNotes(
    parts.map(({ name }) => name),
    missing ?? [],
    useOrigin(),
  );
  if (notes.length === 0) return null;
  return (
    <>
      <button
        type="button"
        className={styles.unseen}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <EyeOff size={14} aria-hidden />
        <span>Not seen: {notes.map(({ title }) => title).join(", ")}</span>
      </button>
      {isOpen && (
        <Dialog title="What Enumsmith could not see" onClose={() => setOpen(false)}>
          {notes.map(({ title, meaning, items }) => (
            <section key={title} className={styles.note}>
              <h3>{title}</h3>
              <p>
                <Ticks text={meaning} />
              </p>
              {items.length > 0 && (
                <ul tabIndex={0} aria-label={title}>
                  {items.map((item) => (
                    <li key={item}>{item}</li>
                  ))}
                </ul>
              )}
            </section>
          ))}
        </Dialog>
      )}
    </>
  );
}

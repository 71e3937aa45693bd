import { Grid3x3, Plus, TriangleAlert } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Matrix } from "../../../decisions/matrix.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Loading } from "../../ui/Loading.tsx";
import { ShopButton } from "../examples/ShopButton.tsx";
import type { ViewProps } from "../panels.ts";
import styles from "./decisions.module.css";
import { GatherDialog } from "./GatherDialog.tsx";
import { MatrixTable } from "./MatrixTable.tsx";
import { useMatrices } from "./use-matrices.ts";
import { summaryOf } from "./wording.ts";

function idOf({ name, file }: Matrix): string {
  return file === undefined ? name : `${name} (${file})`;
}

export default function Decisions({ isShown }: ViewProps): ReactElement {
  const found = useMatrices(isShown);
  const [chosen, setChosen] = useState<string>();
  const [isAdding, setAdding] = useState(false);
  const [gathered, setGathered] = useState<readonly string[]>();
  if (!found) return <Loading>Looking for decisions…</Loading>;
  const { matrices, source, failure } = found;
  if (failure !== undefined) {
    return (
      <EmptyState icon={TriangleAlert} title="The code could not be searched">
        {failure}
      </EmptyState>
    );
  }
  const matrix = matrices.find((each) => idOf(each) === chosen) ?? matrices[0];
  if (!matrix) {
    return (
      <EmptyState icon={Grid3x3} title="No decisions in this code" actions={<ShopButton />}>
        Each condition, list, switch and table on an enum or a named union of strings gets a row
        here, and copies that have drifted apart stand out.
      </EmptyState>
    );
  }

  return (
    <>
      <div className={styles.bar}>
        {matrices.length > 1 ? (
          <select
            aria-label="Enum"
            value={idOf(matrix)}
            onChange={({ target }) => setChosen(target.value)}
          >
            {[...new Set(matrices.map(idOf))].map((id) => (
              <option key={id}>{id}</option>
            ))}
          </select>
        ) : (
          <code>{matrix.name}</code>
        )}
        <p role="status">{summaryOf(matrix, isAdding)}</p>
        <Button
          label="Add a member"
          title="See what a new member would do. The code stays as it is."
          icon={Plus}
          variant="outline"
          aria-pressed={isAdding}
          onClick={() => setAdding(!isAdding)}
        />
      </div>
      <MatrixTable
        key={idOf(matrix)}
        matrix={matrix}
        source={source}
        isAdding={isAdding}
        onGather={setGathered}
      />
      {gathered && (
        <GatherDialog
          subject={matrix.name}
          members={gathered}
          onClose={() => setGathered(undefined)}
        />
      )}
    </>
  );
}

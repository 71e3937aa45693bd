import type { ProbeKit } from "../../../compiler/protocol.ts";
import type { Column, MemberTable } from "../../../generator/features/verify/probe.ts";
import type { Connect } from "../../../sandbox/frame.ts";
import { openObserver, type Observer, type RunOptions } from "../../../sandbox/index.ts";
import { failureText } from "../verify/probe-text.ts";

/** Drawing more rows than this would stall typing. */
export const MAX_ROWS: number = 500;

export interface MemberCell {
  /** `absent`: the column does not apply to the member, or holds `undefined`. */
  readonly kind: "value" | "absent" | "error";
  readonly text: string;
}

export interface MemberGrid extends Pick<MemberTable, "name" | "style" | "infoClass"> {
  readonly count: number;
  readonly labels: readonly string[];
  readonly rows: readonly { readonly name: string; readonly cells: readonly MemberCell[] }[];
}

/** Runs the generated code and reads each column. Rejects if the code does not load. */
export async function readMembers(
  { plan, generated }: ProbeKit,
  options: Pick<RunOptions, "signal" | "timeLimitMs"> = {},
  connect?: Connect,
): Promise<MemberGrid[]> {
  const { enums, memberTables } = plan;
  const observer = openObserver(generated, { ...options, enums, time: Date.now() }, connect);
  try {
    const loaded = await observer.load();
    if (loaded.status !== "finished") throw new Error(`The generated code ${failureText(loaded)}`);
    const grids: MemberGrid[] = [];
    for (const { name, style, infoClass, memberNames, columns } of memberTables) {
      const shown = memberNames.slice(0, MAX_ROWS);
      const cells = await Promise.all(columns.map((each) => readColumn(each, shown, observer)));
      grids.push({
        name,
        style,
        infoClass,
        count: memberNames.length,
        labels: columns.map(({ label }) => label),
        rows: shown.map((name, at) => ({ name, cells: cells.map((column) => column[at]!) })),
      });
    }
    return grids;
  } finally {
    observer.close();
  }
}

async function readColumn(
  column: Column,
  names: readonly string[],
  observer: Observer,
): Promise<MemberCell[]> {
  const wanted = new Set(names);
  const nameOf = ([member]: Column["cases"][number]): string =>
    member?.kind === "member" ? member.name : "";
  const cases = column.cases.filter((each) => wanted.has(nameOf(each)));
  const places = new Map(cases.map((each, at) => [nameOf(each), at]));
  const observed = await observer.observe({ ...column, cases });
  return names.map((name) => {
    const at = places.get(name);
    if (at === undefined) return { kind: "absent", text: "n/a" };
    if (observed.status !== "finished") return { kind: "error", text: failureText(observed) };
    const { ending, text } = observed.observations[at]!;
    if (ending === "missing") return { kind: "absent", text: "n/a" };
    if (ending === "threw") return { kind: "error", text: `throws ${text}` };
    return { kind: text === "undefined" ? "absent" : "value", text };
  });
}

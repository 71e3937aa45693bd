const parse = <T>(json: string): T => JSON.parse(json);
enum Parsed { A }
console.log(parse<{ kind: Parsed }>('{"kind":0}').kind === Parsed.A); // obstacle: parse treats it

const fetchJson = async <T>(json: string): Promise<T> => Promise.resolve<any>(JSON.parse(json));
enum Fetched { A }
void fetchJson<Fetched[]>("[0]"); // obstacle: fetchJson treats it

const column = <Row, Key extends keyof Row>(row: Row, key: Key): string => `${row[key]}`;
enum Picked { A }
console.log(column({ kind: Picked.A }, "kind")); // obstacle: column treats it

function copy<T extends object>(from: T): T {
  const to = {} as T;
  for (const key in from) {
    const value = from[key];
    to[key] = value && typeof value === "object" ? copy(value) : value;
  }
  return to;
}
enum Copied { A }
console.log(copy<{ kind: Copied }>({ kind: Copied.A }).kind === Copied.A); // obstacle: copy treats it

/**
 * Statements about an enum `E`, where `member` is one of its members and `raw` is that member's value.
 * Each prints something else if a member and a plain value are mixed up.
 */

const BASE = "interface Base { id: number } interface Full extends Base { e: E }";
const JSON_TEXT = "JSON.stringify({ id: 1, e: raw })";
const ROW = "const row = { id: 1, e: member };";

/** Ways in and out that no rewrite can follow. */
export const BORDERS = inBlocks({
  "a downcast": `${BASE} const base: Base = JSON.parse(${JSON_TEXT}); console.log((base as Full).e === member);`,
  "a downcast of a list": `${BASE} const all: Base[] = [JSON.parse(${JSON_TEXT})]; console.log((all as Full[])[0].e === member);`,
  "a guard": `${BASE} const isFull = (x: Base): x is Full => "e" in x; const base: Base = JSON.parse(${JSON_TEXT}); console.log(isFull(base) && base.e === member);`,
  "an optional property": `${BASE} const base: Base = JSON.parse(${JSON_TEXT}); const more: { id: number; e?: E } = base; console.log(more.e === member);`,
  "parsed data, eight levels down": `type In<T> = { x: T }; const deep: In<In<In<In<In<In<In<In<E>>>>>>>> = JSON.parse('{"x":'.repeat(8) + JSON.stringify(raw) + "}".repeat(8)); console.log(deep.x.x.x.x.x.x.x.x === member);`,
  "a computed key": `const put = (form: { e: E }, key: string, value: unknown): { e: E } => ({ ...form, [key]: value }); console.log(put({ e: member }, "e", raw).e === member);`,
  "Object.defineProperty": `${ROW} Object.defineProperty(row, "e", { value: raw }); console.log(row.e === member);`,
  "a proxy": `${ROW} console.log(new Proxy(row, { get: () => raw }).e === member);`,
  "a base class that fills itself": `class Model { load(text: string) { Object.assign(this, JSON.parse(text)); return this; } } class Own extends Model { e: E = member; } console.log(new Own().load(${JSON_TEXT}).e === member);`,
  "the values of a supertype": `${BASE} ${ROW} const dump = (x: Base) => Object.values(x).join(); console.log(dump(row));`,
  "a callback on a supertype": `${BASE} ${ROW} console.log([row].map((x: Base) => Object.entries(x).join()));`,
  "a loop over a supertype": `${BASE} ${ROW} const all: Base[] = [row]; for (const key in all[0]) console.log(\`\${all[0][key as "id"]}\`);`,
  "a generic downcast": `${BASE} const as = <T extends Base>(x: Base) => x as T; console.log(as<Full>(JSON.parse(${JSON_TEXT})).e === member);`,
  "a spread of a supertype": `${BASE} ${ROW} const base: Base = JSON.parse(${JSON_TEXT}); console.log({ ...row, ...base }.e === member);`,
  "the rest of a supertype": `${BASE} ${ROW} const rest = ({ id, ...others }: Base) => Object.values(others).join(); console.log(rest(row));`,
  "a test for a hidden property": `${BASE} ${ROW} const has = (x: Base) => "e" in x && x.e === raw; console.log(has(row));`,
  "a forced write": `${ROW} const key = "e" as keyof typeof row; row[key] = raw as never; console.log(row.e === member);`,
  "a method that asks for more": `${BASE} const on: { run(x: Base): void } = { run(x: Full) { console.log(x.e === member); } }; on.run(JSON.parse(${JSON_TEXT}));`,
  "a service held as any": `class Inner { run(e: E) { console.log(e === member); } } class Outer { inner = new Inner(); stop() {} } const outer: any = new Outer(); outer.inner.run(raw);`,
  "a generic base class": `class Store<T> { load(text: string): T { return JSON.parse(text); } } class Own extends Store<{ e: E }> {} console.log(new Own().load(${JSON_TEXT}).e === member);`,
  "a handler typed as Function": `const handlers: Record<string, Function> = { set(e: E) { console.log(e === member); } }; handlers.set(raw);`,
  "a generic deep copy": `${ROW} const copy = <T,>(x: T): T => { if (typeof x !== "object" || !x) return x; const out = {} as T; for (const key in x) out[key] = copy(x[key]); return out; }; console.log(copy(row).e === member);`,
  "generic code that calls on": `${ROW} const cell = <V,>(v: V) => \`\${v}\`; const line = <T,>(x: T) => { const out: string[] = []; for (const key in x) out.push(cell(x[key])); return out; }; console.log(line(row));`,
  "generic code that lists values": `${ROW} const line = <T extends object>(x: T) => Object.values(x).join(); console.log(line(row));`,
  "generic code that casts": `${ROW} const at = <T,>(x: T, key: string) => \`\${(x as Record<string, unknown>)[key]}\`; console.log(at(row, "e"));`,
  "a generic trip through JSON": `${ROW} const clone = <T,>(x: T): T => JSON.parse(JSON.stringify(x)); console.log(clone(row).e === member);`,
});

/** The trusted containers, and code that looks like a border and is none. */
export const HARMLESS = inBlocks({
  "an array": `${ROW} console.log([row].concat([row]).flatMap((x) => [x.e]).includes(member));`,
  "a Map and a WeakMap": `${ROW} console.log(new Map([[1, row]]).get(1)?.e === new WeakMap([[row, member]]).get(row));`,
  "a Set": `console.log(new Set<E>([member]).has(member));`,
  "a promise": `${ROW} void Promise.all([Promise.resolve(row)]).then(([x]) => x.e); console.log(row.e === member);`,
  "a generator": `function* all(): Generator<E> { yield member; } console.log([...all()][0] === member);`,
  "a frozen copy": `${ROW} console.log(Object.freeze({ ...row }).e === member, JSON.stringify(row));`,
  "a supertype that is only read": `${BASE} ${ROW} const idOf = (x: Base) => x.id; console.log(idOf(row));`,
  "a cast within a union": `const one = { e: member } as { e: E } | { n: number }; console.log((one as { e: E }).e === member);`,
  "a typed computed key": `type Form = { e: E }; const put = <K extends keyof Form>(form: Form, key: K, value: Form[K]): Form => ({ ...form, [key]: value }); console.log(put({ e: member }, "e", member).e === member);`,
  "a shallow generic copy": `${ROW} const pick = <T, K extends keyof T>(x: T, key: K) => { const out = {} as Pick<T, K>; out[key] = x[key]; return out; }; console.log(pick(row, "e").e === member);`,
});

function inBlocks(statements: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(statements).map(([name, text]) => [name, `{ ${text} }`]),
  );
}

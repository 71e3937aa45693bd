import {
  declares,
  forAll,
  gives,
  goal,
  range,
  refuses,
  textsOf,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

const XML = 'class Xml extends Exporter { readonly id = 47; readonly suffix = "xml"; }';

export default {
  title: "Collections",
  summary: "Two plug-ins take one id, and the last one wins. Gather subclasses in one place.",
  minutes: 8,
  hints: [
    "Which piece of code sees every exporter at once? That is where a repeated id can be caught.",
    "Fill a `Map` from id to member in the constructor. Make it a field, so that each collection has its own.",
    "Ask `has(member.id)` before each `set`, and throw if it is there. Copy the array with `[...members]`.",
  ],
  goals: [
    goal(
      "`exporters` finds each exporter by its id",
      declares("Exporters", "class"),
      gives("[1, 2, 3].map((id) => exporters.fromId(id).suffix)", ["csv", "json", "pdf"]),
      gives("exporters.tryFromId(3) instanceof Pdf", true),
      forAll(
        { id: range(-1, 6, 0.5) },
        "exporters.tryFromId(id)?.id",
        "[1, 2, 3].includes(id) ? id : undefined",
      ),
    ),
    goal(
      "Each collection has its own members",
      gives(`${XML} new Exporters([new Xml()]).fromId(47).suffix`, "xml"),
      gives("new Exporters([new Json()]).tryFromId(1)", undefined),
      gives(
        "const list: Exporter[] = [new Csv()]; const own = new Exporters(list); list.pop(); own.values.length",
        1,
      ),
      refuses("exporters.values.pop()", "read-only"),
      refuses("exporters.values = []", "read-only"),
    ),
    goal(
      "A repeated id is refused at once",
      throws(`${XML} new Exporters([new Xml(), new Csv(), new Xml()])`, "Error", "47"),
      forAll(
        { ids: textsOf("012", 3).map((digits) => [...digits].map(Number)) },
        'new Exporters(ids.map((id) => new (class extends Exporter { id = id; suffix = "x"; })())).values.length',
        "if (new Set(ids).size < ids.length) throw new Error(); ids.length",
      ),
    ),
    goal(
      "An unknown id is an error that lists the choices",
      throws(`${XML} new Exporters([new Csv(), new Xml()]).fromId(95)`, "RangeError", "95", "47"),
    ),
  ],
} satisfies LessonPlan;

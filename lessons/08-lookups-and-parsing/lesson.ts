import {
  afterAdding,
  declares,
  gives,
  goal,
  refuses,
  same,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

export default {
  title: "Lookups and parsing",
  summary:
    'A form refuses "kg" and accepts "constructor". Find members from what people really type.',
  minutes: 10,
  hints: [
    "Write the class with a `values` list first. Each lookup is then a `find` on that list.",
    "In `tryParse`, trim the text and put it in lower case. Do the same to the name and the symbol: a future symbol may have a capital.",
    '`parse` calls `tryParse` and throws if that gives nothing. Make the choices with `Unit.values.map((unit) => unit.symbol).join(", ")`.',
  ],
  goals: [
    goal(
      "Each unit has a `name` and a `symbol`",
      declares("Unit", "class"),
      gives("[Unit.Gram.name, Unit.Kilogram.name, Unit.Ounce.name]", ["Gram", "Kilogram", "Ounce"]),
      gives("[Unit.Gram.symbol, Unit.Kilogram.symbol, Unit.Ounce.symbol]", ["g", "kg", "oz"]),
    ),
    goal(
      "`tryFromSymbol` takes exact symbols only",
      same(
        '["g", "kg", "oz"].map((text) => Unit.tryFromSymbol(text))',
        "[Unit.Gram, Unit.Kilogram, Unit.Ounce]",
      ),
      gives('Unit.tryFromSymbol("KG")', undefined),
      gives('Unit.tryFromSymbol("Gram")', undefined),
      gives('Unit.tryFromSymbol("toString")', undefined),
      refuses('const unit: Unit = Unit.tryFromSymbol("g")', "wrong type"),
    ),
    goal(
      "`tryParse` forgives case and spaces, and nothing else",
      same('Unit.tryParse("Gram")', "Unit.Gram"),
      same('Unit.tryParse("KG")', "Unit.Kilogram"),
      same('Unit.tryParse(" ounce ")', "Unit.Ounce"),
      gives('Unit.tryParse("constructor")', undefined),
      gives('Unit.tryParse("kilo")', undefined),
      gives('Unit.tryParse("")', undefined),
      refuses('const unit: Unit = Unit.tryParse("g")', "wrong type"),
    ),
    goal(
      "`parse` gives a unit or says what is wrong",
      same('const unit: Unit = Unit.parse(" Oz"); unit', "Unit.Ounce"),
      throws('Unit.parse("pinch")', "RangeError", "pinch", "kg", "oz"),
    ),
    goal(
      "The lookups learn of a new unit by themselves",
      afterAdding(
        { to: "Unit", name: "Millilitre", like: "Ounce", replacing: [["oz", "mL"]] },
        same('Unit.tryFromSymbol("mL")', "Unit.Millilitre"),
        same('Unit.tryParse("millilitre")', "Unit.Millilitre"),
        same('Unit.tryParse("ml")', "Unit.Millilitre"),
        throws('Unit.parse("cup")', "RangeError", "cup", "mL"),
      ),
    ),
  ],
} satisfies LessonPlan;

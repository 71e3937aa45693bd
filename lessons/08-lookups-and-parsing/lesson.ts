import {
  afterAdding,
  declares,
  forAll,
  gives,
  goal,
  nearTexts,
  refuses,
  same,
  staysClosed,
  throws,
  type LessonPlan,
} from "../../src/course/checks.ts";

const text = nearTexts("g", "kg", "oz", "Gram", "Kilogram", "Ounce");
const UNITS = "[Unit.Gram, Unit.Kilogram, Unit.Ounce]";

export default {
  title: "Lookups and parsing",
  summary:
    'A form refuses "kg" and accepts "constructor". Find members from what people really type.',
  minutes: 10,
  hints: [
    "Each lookup is a `find` on `Unit.values`. What must be true of the unit that it finds?",
    "In `tryParse`, trim the text and put it in lower case. Do the same to the name and the symbol: a future symbol may have a capital.",
    '`parse` calls `tryParse` and throws if that gives nothing. Make the choices with `Unit.values.map((unit) => unit.symbol).join(", ")`.',
  ],
  goals: [
    goal(
      "`tryFromSymbol` takes exact symbols only",
      declares("Unit", "class"),
      gives("[Unit.Gram.name, Unit.Kilogram.name, Unit.Ounce.name]", ["Gram", "Kilogram", "Ounce"]),
      gives("[Unit.Gram.symbol, Unit.Kilogram.symbol, Unit.Ounce.symbol]", ["g", "kg", "oz"]),
      same(
        '["g", "kg", "oz"].map((text) => Unit.tryFromSymbol(text))',
        "[Unit.Gram, Unit.Kilogram, Unit.Ounce]",
      ),
      gives('Unit.tryFromSymbol("KG")', undefined),
      gives('Unit.tryFromSymbol("Gram")', undefined),
      forAll({ text }, "Unit.tryFromSymbol(text)", `${UNITS}.find((unit) => unit.symbol === text)`),
      refuses('const unit: Unit = Unit.tryFromSymbol("g")', "wrong type"),
    ),
    goal(
      "`tryParse` forgives case and spaces, and nothing else",
      same('Unit.tryParse("Gram")', "Unit.Gram"),
      same('Unit.tryParse("KG")', "Unit.Kilogram"),
      same('Unit.tryParse(" ounce ")', "Unit.Ounce"),
      gives('Unit.tryParse("constructor")', undefined),
      forAll(
        { text },
        "Unit.tryParse(text)",
        `const wanted = text.trim().toLowerCase();
        ${UNITS}.find((unit) => wanted === unit.symbol || wanted === unit.name.toLowerCase())`,
      ),
      refuses('const unit: Unit = Unit.tryParse("g")', "wrong type"),
    ),
    goal(
      "`parse` gives a unit or says what is wrong",
      same('const unit: Unit = Unit.parse(" Oz"); unit', "Unit.Ounce"),
      throws('Unit.parse("pinch")', "RangeError", "pinch", "kg", "oz"),
      forAll(
        { text },
        "Unit.parse(text)",
        "const unit = Unit.tryParse(text); if (!unit) throw new RangeError(); unit",
      ),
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
    staysClosed("Unit"),
  ],
} satisfies LessonPlan;

enum Width { Auto = "auto" }
const width: Width | number = Width.Auto; // obstacle: mixes Width with other values
enum Guarded { A = "a" }
const isGuarded = (text: string): text is Guarded => text === "a"; // obstacle: this guard
console.log(width, isGuarded("a"));

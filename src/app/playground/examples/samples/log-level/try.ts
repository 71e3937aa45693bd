import { LogLevel } from "./generated";

const threshold = LogLevel.parse("WARN");
console.log(threshold, threshold.description);
console.log(LogLevel.values.filter((level) => level.compareTo(threshold) >= 0));

// Bad input gives undefined here. With parse, it throws and lists the choices.
console.log(LogLevel.tryParse("loud") ?? LogLevel.Info);

import { Country } from "./generated";

console.log(Country.fromCode("JP"), Country.tryFromCode("XX"));
console.log(Country.fromPrefix(33).phoneNumber("01 99 00 12 34"));
console.log(Country.allByCurrency("EUR"));

/** Feeds a terminal with no screen a seeded mix of escape sequences, and prints each cell. */
import { createRequire } from "node:module";

const { CoreTerminal } = createRequire(import.meta.url)("common/CoreTerminal");
const terminal = new CoreTerminal({
  cols: 20,
  rows: 8,
  logLevel: "off",
  windowOptions: { getWinSizeChars: true, getWinSizePixels: true },
});
terminal.coreService.onData((reply) => console.log("reply", JSON.stringify(reply)));
terminal._inputHandler.onTitleChange((title) => console.log("title", title));
terminal._inputHandler.onRequestWindowsOptionsReport((type) =>
  console.log("report", JSON.stringify(type)),
);

const PIECES = [
  ..."text é 漢 \r\n \t \b".split(" "),
  ..."[1m [4:3m [38;5;99m [48;2;1;2;3m [0m [2;3H [K [2J [L [6n [c [?7$p [4$p [4h [4l [14t [18t"
    .split(" ")
    .map((each) => `\x1b${each}`),
  ..."]0;title\x07 ]2;other\x1b\\ ]x\x07 P$qm\x1b\\ (0 (B 7 8 M ["
    .split(" ")
    .map((each) => `\x1b${each}`),
];
let seed = 1;
for (let round = 0; round < 40; round++) {
  for (let step = 0; step < 50; step++) {
    seed = (seed * 48271) % 2147483647;
    terminal.writeSync(PIECES[seed % PIECES.length]);
  }
  const { lines, ybase } = terminal.buffers.active;
  for (let row = 0; row < terminal.rows; row++) console.log(lines.get(ybase + row)._data.join());
}

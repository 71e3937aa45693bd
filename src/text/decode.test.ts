import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_SOURCE_BYTES } from "../generator/base/model/limits.ts";
import { decodeSource } from "./decode.ts";

const TEXT = 'enum 色 {\n  Красный = "é€😀",\n  一,\n}\n';
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT), "utf-8"],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`), "utf-8"],
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`), "utf-8"],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n")), "utf-8"],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r")), "utf-8"],
  ["UTF-16LE", utf16(TEXT), "utf-16le"],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`), "utf-16le"],
  ["UTF-16BE", utf16(TEXT).swap16(), "utf-16be"],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16(), "utf-16be"],
])("reads %s", (_, bytes, encoding) => {
  expect(decodeSource(bytes)).toEqual({ ok: true, text: TEXT, encoding, notice: undefined });
});

test("reads other bytes as Windows-1252, and says which line to check", () => {
  expect(decodeSource(Buffer.from("a\r\n\x80\x93\xe9\x94\x9f", "latin1"))).toEqual({
    ok: true,
    text: "a\n€“é”Ÿ",
    encoding: "windows-1252",
    notice: expect.stringContaining("line 2"),
  });
});

test("reads an empty file, and a literal with an escape character", () => {
  expect(decodeSource(new Uint8Array())).toMatchObject({ text: "" });
  expect(decodeSource(Buffer.from('"\x1b[0m"'))).toMatchObject({ text: '"\x1b[0m"' });
});

test.each([
  ["a PNG", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01", "not-text", "binary"],
  ["zeros", "\0".repeat(64), "not-text", "binary"],
  ["control characters", "\x01\x02\x03".repeat(9), "not-text", "binary"],
  ["UTF-32", "\xff\xfe\0\0a\0\0\0", "bad-encoding", "UTF-32"],
  ["cut-off UTF-16", "\xff\xfea\0\n\0b", "bad-encoding", "line 2"],
  ["a false UTF-8 mark", "\xef\xbb\xbfa\n\n\xe9 ", "bad-encoding", "line 3"],
])("refuses %s", (_, bytes, code, words) => {
  expect(decodeSource(Buffer.from(bytes, "latin1"))).toEqual({
    ok: false,
    code,
    message: expect.stringContaining(words),
  });
});

test("takes a file at the size limit, and refuses one byte more", () => {
  expect(decodeSource(Buffer.alloc(MAX_SOURCE_BYTES, " ")).ok).toBe(true);
  expect(decodeSource(Buffer.alloc(MAX_SOURCE_BYTES + 1, " "))).toMatchObject({
    code: "source-too-large",
  });
});

test("any bytes give clean text or a reason", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
    const result = decodeSource(bytes);
    return result.ok ? !/[\0\r]/.test(result.text) : result.message !== "";
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a stray byte in a UTF-8 file is refused by its line", () => {
  const bytes = Buffer.concat([Buffer.from("// île\n// caf"), Buffer.from([0xe9, 0x0a])]);
  expect(decodeSource(bytes)).toMatchObject({
    ok: false,
    message: expect.stringContaining("line 2"),
  });
});

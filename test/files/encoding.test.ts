import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../src/files/encoding.ts";

const piece = fc.oneof(
  fc.uint8Array({ maxLength: 6 }),
  fc.string({ unit: "binary" }).map((text) => Buffer.from(text)),
  fc.constant(Buffer.from("\uFEFF")),
);

test("any bytes come back the same", () => {
  const property = fc.property(fc.array(piece), (pieces) => {
    const bytes = Buffer.concat(pieces);
    expect(encode(decode(bytes))).toEqual(bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a byte order mark is one character, even in a file that is not UTF-8", () => {
  expect(decode(Buffer.from("\xEF\xBB\xBFcaf\xE9", "latin1"))).toEqual({
    text: "\uFEFFcafé",
    encoding: "latin1",
  });
});

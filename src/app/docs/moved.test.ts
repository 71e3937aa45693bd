import { expect, test } from "vitest";
import { MANUAL } from "./manual.ts";
import { MOVED, placeOf } from "./moved.ts";

/** Each page that was ever released, with the anchors of its headings. This list only grows. */
const RELEASED = {
  architecture: `architecture code-map invariants adding-things scripts tests in-the-browser`,
  benchmarks: `benchmarks the-page generator generated-code flags c migrate`,
  choosing: `choosing-a-style side-by-side a-union an-enum plain-style a-class
    letting-enumsmith-choose`,
  collections: `collections the-generated-class tags where-subclasses-are-found plug-ins
    injection limits`,
  "command-line": `command-line-and-package install serve-the-playground generate targets input
    output messages-and-exit-codes diff migrate generate-from-a-script`,
  csharp: `c options the-class fields-and-helpers names json flags
    entity-framework-core`,
  databases: `databases drizzle typeorm messagepack`,
  definitions: `definitions-and-tags enums tables helpers groups tags names`,
  deploying: `deploying what-the-host-should-do the-first-visit offline a-new-version
    content-security-policy`,
  diagnostics: `diagnostics errors no-enum too-deep too-many-members unknown-value
    unsupported-value reserved-name not-a-flag bit-too-high stray-bits bad-tag
    duplicate-lookup bad-lookup search-failed unusable-subclass
    duplicate-subclass constructor-arguments bad-value-object bad-property
    bad-validator warnings duplicate-value shared-bit wrapped-shift
    ambiguous-text unknown-tag misplaced-tag missing-in-table missing-in-switch
    mend-by-hand checked-conversion prints-differently reverse-keys no-subclass
    hidden-subclass collection-cycle left-as-written value-object-use
    value-object-error notices renumbered-flags name-taken part-needed
    ambient-enum plain-style file-only not-in-csharp csharp-name checked-value`,
  flags: `flags declaring-flags the-class unknown-bits plain-style ids
    in-the-playground visualizer bits pasting-a-value expressions`,
  "generated-api": `generated-api class-style parsing types bundle-size plain-style`,
  "getting-started": `getting-started paste-an-enum bring-its-tables-and-helpers
    ask-for-more-with-tags check-the-result use-it-in-your-project where-next`,
  importing: `importing-from-c-java-and-kotlin values c-enums members-with-fields
    what-is-left-behind how-well-it-works`,
  json: `json what-is-written unknown-values members-as-keys nested-objects`,
  lessons: `lessons-and-exercises for-learners your-progress shared-attempts
    for-teachers running-a-workshop making-an-exercise embedding`,
  links: `links-and-drafts share the-draft when-something-is-wrong formats
    the-visualizer lessons-exercises-and-embeds progress-files the-sandbox`,
  migrate: `migrating-a-project what-it-decides what-it-changes limits`,
  playground: `the-playground definition quick-fixes examples generated-code try-it
    members-changes-and-verify what-verify-compares keys on-a-phone limits
    when-the-compiler-is-stuck extending-the-page`,
  rewriting: `rewriting what-is-rewritten bitwise-uses when-an-enum-stays-plain`,
  "stored-values": `stored-values what-can-break pinning in-the-playground limits`,
  validation: `validation-and-schemas standard-schema inside-zod binding-a-request-in-hono
    json-schema-and-openapi`,
  "value-objects": `value-objects what-can-be-tagged validator-and-normaliser the-class
    the-rest-of-the-file schemas-and-databases`,
  "writing-lessons": `writing-lessons the-folder the-prose goals checks adding-a-member
    wrong-answers what-the-tests-prove`,
};

const routes = Object.entries(RELEASED).flatMap(([id, slugs]) =>
  ["", ...slugs.split(/\s+/)].map((slug) => [id, slug]),
);
const places = MANUAL.flatMap(({ id, slugs }) =>
  ["", ...slugs.values()].map((slug) => `${id}/${slug}`),
);

test("every released page and heading leads to one that exists", () => {
  expect(routes.filter(([id, slug]) => !places.includes(placeOf(id, slug).join("/")))).toEqual([]);
});

test("the table moves only what was released, and hides nothing that exists", () => {
  const released = routes.map((route) => route.join("/"));
  const keys = Object.keys(MOVED).map((key) => (key.includes("/") ? key : `${key}/`));
  expect(keys.filter((key) => !released.includes(key) || places.includes(key))).toEqual([]);
});

test.each([
  ["databases", "typeorm", "storing/typeorm"],
  ["choosing", "a-union", "getting-started/choosing-a-style"],
  ["links", "formats", "formats/"],
  ["flags", "ids", "flags/ids"],
  ["constructor", "", "constructor/"],
])("%s/%s is at %s", (id, slug, place) => {
  expect(placeOf(id, slug).join("/")).toBe(place);
});

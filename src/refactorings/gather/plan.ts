/** Decides, for one set, what its helper is called and which copies can call it. */
import type { Node } from "web-tree-sitter";
import { NESTED, RequestError } from "../../decisions/gathered.ts";
import type { Member } from "../../decisions/model.ts";
import { namesFor, type Called } from "../../decisions/names.ts";
import type { MemberSet } from "../../decisions/repeats.ts";
import { runOf } from "../decisions/chains.ts";
import { holderOf } from "../decisions/containers.ts";
import {
  declaredName,
  operandsOf,
  routineGiving,
  withParentheses,
} from "../decisions/expressions.ts";
import type { DecidedEnum, Decision } from "../decisions/model.ts";
import { unwrapped } from "../jvm/program/syntax.ts";
import { copyOf, isGenerated } from "./copies.ts";
import type { Language } from "./gather.ts";
import type { Copy, Existing, Gathering, Use, Writer } from "./model.ts";

export function plan(
  subject: DecidedEnum,
  { members, places }: MemberSet<Decision>,
  stated: string | undefined,
  { writer, meanings }: Language,
  earlier: readonly Gathering[],
): Gathering {
  const obstacle = subject.node.hasError
    ? "the syntax of the enum could not be read"
    : isGenerated(subject.at.text)
      ? "a tool generates the enum's file"
      : writer.obstacleOf(subject);
  const existing = helpersOf(subject, members, writer).find(
    ({ name }) => (stated ?? name) === name,
  );
  const taken = earlier.flatMap(({ copies }) => copies).flatMap(({ uses }) => uses);
  const copies: Copy[] = [];
  const left: Gathering["left"][number][] = [];
  for (const place of places.filter((each) => each !== existing?.place)) {
    const copy = obstacle ?? copyOf(place, subject, writer, meanings);
    if (typeof copy === "string") left.push({ place, reason: copy });
    else if (copy.uses.some((use) => taken.some((each) => overlaps(use, each))))
      left.push({ place, reason: NESTED });
    else {
      copies.push(copy);
      taken.push(...copy.uses);
    }
  }
  const isTaken = (name: string): boolean =>
    writer.isTaken(name, subject) ||
    earlier.some((each) => each.subject === subject && each.name === name);
  if (stated !== undefined && !existing) {
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(stated) || writer.isKeyword(stated))
      throw new RequestError(`A function cannot be called ${JSON.stringify(stated)}.`);
    if (isTaken(stated)) throw new RequestError(`The name ${stated} is taken on ${subject.name}.`);
  }
  const suggested = namesFor(subject, members, places.map(calledAt)).map(writer.spelled);
  let name = existing?.name ?? stated ?? suggested.find((each) => !isTaken(each));
  for (let count = 2; name === undefined; count++)
    if (!isTaken(suggested.at(-1)! + count)) name = suggested.at(-1)! + count;
  return { subject, members, name, existing, copies, left };
}

function overlaps(a: Use, b: Use): boolean {
  return (
    a.first.tree === b.first.tree &&
    a.first.startIndex < b.last.endIndex &&
    b.first.startIndex < a.last.endIndex
  );
}

/** The expression that is true for just the place's members. */
function answerOf(place: Decision): Node | undefined {
  if (place.kind === "switch") return place.isExhaustive ? place.node : undefined;
  if (place.kind === "list") {
    const [call] = place.constant || place.hasOthers ? [] : place.calls;
    return call?.isNegated ? undefined : call?.node;
  }
  if (place.kind !== "chain" || place.isNegated) return undefined;
  const run = runOf(place.tests[0]!);
  return operandsOf(run, "||").length === place.tests.length ? run : undefined;
}

/** Those that are exhaustive already come first. */
export function helpersOf(
  subject: DecidedEnum,
  members: readonly Member[],
  writer: Writer,
): Existing[] {
  return subject.decisions
    .flatMap((place) => {
      const own = place.kind === "switch" ? place.accepted : place.members;
      const isSame = own?.length === members.length && own.every((each) => members.includes(each));
      const answer = isSame ? answerOf(place) : undefined;
      const tested =
        place.kind === "list" ? place.calls[0]?.tested : "tested" in place && place.tested;
      const isPlain = answer && (place.isExhaustive || !/\/[/*]/.test(answer.text));
      const helper =
        isPlain &&
        tested &&
        writer.helperAround(withParentheses(answer), unwrapped(tested), subject);
      return helper ? { ...helper, place } : [];
    })
    .sort((a, b) => Number(b.place.isExhaustive) - Number(a.place.isExhaustive));
}

function calledAt(place: Decision): Called {
  if (place.kind === "list" && place.constant) return { list: place.constant.name.text };
  const answer = answerOf(place);
  const name = answer && declaredName(holderOf(answer) ?? routineGiving(withParentheses(answer)));
  return name && { answer: name.text };
}

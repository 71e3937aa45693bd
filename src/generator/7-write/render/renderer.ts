/** Copies the definition's text, with the rewrites in place. */
import ts from "typescript";
import type { Analysis } from "../../5-analyse/site/analysis.ts";
import type { Plan } from "../../5-analyse/site/plan.ts";
import type { Part, Rewrite, Rewrites } from "../../5-analyse/site/rewrite.ts";
import {
  copied,
  indented,
  leavesOf,
  traced,
  type Code,
  type Copied,
  type Imported,
} from "../../base/model/code.ts";
import { startOf } from "../../base/model/print.ts";
import type { Span } from "../../base/model/result.ts";
import { spanOf, walk } from "../../base/syntax/nodes.ts";
import { indentAt } from "../../../text/lines.ts";
import { isFreeStanding, isTightNode, takesComparison } from "./precedence.ts";

/** Takes the place of whole statements. */
export interface StatementEdit extends Span {
  readonly parent: ts.Node;
  readonly code: () => Code;
}

interface Context {
  /** The indentation that copied lines lose. */
  readonly indent: string;
  /** The references that become `this`. */
  readonly receivers: ReadonlySet<ts.Node> | undefined;
}

interface Rendered {
  readonly code: Code;
  readonly isLoose: boolean;
}

export class Renderer {
  readonly #file: ts.SourceFile;
  readonly #source: string;
  readonly #rewrites: Rewrites;
  readonly #plan: Plan;
  /** The nodes that have a rewrite somewhere inside. */
  readonly #touched = new Set<ts.Node>();
  #edits = new Map<ts.Node, StatementEdit[]>();
  /** Literals that span lines, whose white space is part of their value. */
  readonly #exact: Span[] = [];

  /** `rewrites` are those of this file. */
  constructor(file: ts.SourceFile, rewrites: Rewrites, { definition, plan }: Analysis) {
    this.#file = file;
    this.#source = definition.textOf(file);
    this.#rewrites = rewrites;
    this.#plan = plan;
    const receivers = [...plan.receivers, ...plan.valueReceivers.keys()];
    for (const node of [...rewrites.replaced.keys(), ...rewrites.wrapped.keys(), ...receivers]) {
      this.#touch(node);
    }
    walk(file, (node) => {
      const isText = ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node);
      if (isText && node.getText(file).includes("\n")) this.#exact.push(spanOf(node));
    });
  }

  edit(edit: StatementEdit): void {
    this.#edits.set(edit.parent, [...(this.#edits.get(edit.parent) ?? []), edit]);
    this.#touch(edit.parent);
  }

  /** The whole file, with some edits more for this once. */
  file(more: readonly StatementEdit[]): Code {
    const lasting = this.#edits;
    this.#edits = new Map(lasting);
    for (const edit of more) this.edit(edit);
    const span = { start: 0, end: this.#file.text.length };
    const code = this.#range(this.#file, span, { indent: "", receivers: undefined });
    this.#edits = lasting;
    return code;
  }

  /** A node, ready to stand somewhere else. */
  node(node: ts.Node, receivers?: ReadonlySet<ts.Node>): Code {
    const indent = indentAt(this.#file.text, node.getStart());
    return this.#whole(node, { indent, receivers }).code;
  }

  /** A part of a node, ready to stand somewhere else. */
  range(parent: ts.Node, span: Span, receivers?: ReadonlySet<ts.Node>): Code {
    return this.#range(parent, span, { indent: indentAt(this.#file.text, span.start), receivers });
  }

  #touch(node: ts.Node | undefined): void {
    for (; node && !this.#touched.has(node); node = node.parent) this.#touched.add(node);
  }

  #whole(node: ts.Node, context: Context): Rendered {
    const inner = this.#inner(node, context);
    const wrapper = this.#rewrites.wrapped.get(node);
    return wrapper ? this.#apply(wrapper, node, context, inner) : inner;
  }

  #inner(node: ts.Node, context: Context): Rendered {
    const replacement = this.#rewrites.replaced.get(node);
    if (replacement) return this.#apply(replacement, node, context, undefined);
    if (context.receivers?.has(node)) {
      const isNever = this.#plan.valueReceivers.get(node);
      const code = isNever === undefined ? "this" : isNever ? "this.value as never" : "this.value";
      return { code, isLoose: isNever === true };
    }
    if (ts.isParenthesizedExpression(node) && this.#isRewritten(node.expression)) {
      const inside = this.#whole(node.expression, context);
      const isSpare = !inside.isLoose && !/^(\{|function\b|class\b)/.test(startOf(inside.code));
      if (isSpare && !ts.isNewExpression(node.parent)) return inside;
    }
    if (ts.isParenthesizedTypeNode(node) && this.#isRewritten(node.type)) {
      const inside = this.#whole(node.type, context);
      if (!inside.isLoose) return inside;
    }
    return { code: this.#range(node, spanOf(node), context), isLoose: !isTightNode(node) };
  }

  #isRewritten(node: ts.Node): boolean {
    return this.#rewrites.replaced.has(node) || this.#rewrites.wrapped.has(node);
  }

  #apply(rewrite: Rewrite, node: ts.Node, context: Context, self: Rendered | undefined): Rendered {
    let last: Rendered | undefined;
    const render = (part: Part): Code => {
      if (typeof part === "string") return part;
      if ("of" in part) return this.#range(part.of, part, context);
      if (part.infoClass && context.receivers?.has(part.node) && !this.#isRewritten(part.node))
        return "this";
      last = self && part.node === node ? self : this.#whole(part.node, context);
      if (part.infoClass) return [`${part.infoClass}.of(`, last.code, ")"];
      return part.isTight && last.isLoose ? ["(", last.code, ")"] : last.code;
    };
    const code = rewrite.parts.map(render);
    const [first, second] = rewrite.parts;
    const isBare = !second && typeof first === "object" && !("infoClass" in first);
    const isLoose = rewrite.isLoose ?? (isBare && last?.isLoose === true);
    const { why, code: kind, imports } = rewrite;
    const whole = [code, imports];
    return {
      code: why && kind ? traced(spanOf(node), whole, { code: kind, why }) : whole,
      isLoose,
    };
  }

  #range(parent: ts.Node, { start, end }: Span, context: Context): Code {
    const pieces: (Span & { code: () => Code })[] = [];
    if (this.#touched.has(parent)) {
      parent.forEachChild((child) => {
        if (!this.#touched.has(child)) return;
        pieces.push({ ...spanOf(child), code: () => this.#child(child, context) });
      });
    }
    const edits = (this.#edits.get(parent) ?? []).map((edit) => {
      const by = indentAt(this.#file.text, edit.start).slice(context.indent.length);
      return { ...edit, code: () => indented(edit.code(), by) };
    });
    const code: Code[] = [];
    let position = start;
    for (const piece of [...edits, ...pieces].sort((a, b) => a.start - b.start)) {
      if (piece.start < position || piece.end > end) continue;
      code.push(this.#text(position, piece.start, context), piece.code());
      position = piece.end;
    }
    return [code, this.#text(position, end, context)];
  }

  #child(node: ts.Node, context: Context): Code {
    const { code, isLoose } = this.#whole(node, context);
    const isChanged = this.#isRewritten(node) || context.receivers?.has(node);
    if (isChanged && ts.isShorthandPropertyAssignment(node.parent)) {
      return [copied(node.getText()), ": ", code];
    }
    // `new a().b()` would make an `a`.
    const isMade = ts.isNewExpression(node.parent) && node.parent.expression === node;
    if (isMade && !ts.isParenthesizedExpression(node) && leavesOf(code).some(hasCall))
      return ["(", code, ")"];
    if (ts.isExpressionStatement(node) && /^[([]/.test(startOf(code))) {
      // Without a semicolon, the line before would call or index this one.
      const isOpen = node.pos > 0 && !";{:".includes(this.#file.text[node.pos - 1]!);
      if (isOpen && "statements" in node.parent && !/^[([]/.test(node.getText()))
        return [";", code];
    }
    const outermost = this.#rewrites.wrapped.get(node) ?? this.#rewrites.replaced.get(node);
    const fits = isFreeStanding(node) || (outermost?.isComparison && takesComparison(node));
    return isChanged && isLoose && !fits ? ["(", code, ")"] : code;
  }

  #text(start: number, end: number, { indent }: Context): Code {
    const text = this.#source;
    const plain = (from: number, to: number): Code =>
      from < to &&
      copied(
        indent ? text.slice(from, to).replaceAll(`\n${indent}`, "\n") : text.slice(from, to),
        false,
        { start: from, end: to },
      );
    const code: Code[] = [];
    for (const literal of this.#exact) {
      if (literal.start < start || literal.end > end) continue;
      code.push(
        plain(start, literal.start),
        copied(text.slice(literal.start, literal.end), true, literal),
      );
      start = literal.end;
    }
    return [code, plain(start, end)];
  }
}

function hasCall(piece: string | Copied | Imported): boolean {
  return (typeof piece === "string" ? piece : "text" in piece ? piece.text : "").includes("(");
}

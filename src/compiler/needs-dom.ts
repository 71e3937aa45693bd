import ts from "typescript";
import { isReference } from "../generator/base/syntax/nodes.ts";
import { DOM_LIBRARY } from "./libraries.ts";

// Short globals such as `name` and `status` are left out: undeclared, they are usually mistakes.
const DOM_NAMES = `
  window document navigator location history screen self localStorage sessionStorage indexedDB
  caches crypto fetch alert confirm prompt matchMedia getComputedStyle customElements postMessage
  addEventListener removeEventListener dispatchEvent (request|cancel)(AnimationFrame|IdleCallback)
  Window Navigator Location History Storage Node NodeList NodeListOf ParentNode ChildNode Text Range
  Selection ShadowRoot Image Audio Blob File FormData Headers HeadersInit BodyInit BufferSource
  WebSocket Worker XMLHttpRequest Notification Clipboard DataTransfer Touch Path2D BroadcastChannel
  Transferable VoidFunction TimerHandler Animation Keyframe FontFace
  [A-Z]\\w*(Event|Element|Observer|ObserverEntry|Stream|EventMap)
  (Element|Event|Document|Request|Response|File|Image|Audio|Media|Message|Abort|Scroll)([A-Z]\\w*)?
  (HTML|SVG|DOM|CSS|IDB|RTC|GPU|WebGL|WebAssembly|Canvas|Offscreen|Crypto|Performance|Geolocation)\\w*
`;
const DOM_NAME = new RegExp(`^(${DOM_NAMES.trim().split(/\s+/).join("|")})$`);

const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace;

const answers = new WeakMap<ts.SourceFile, boolean>();

/**
 * Whether a file names a browser global that it does not declare. For a name that the pattern
 * misses, `/// <reference lib="dom" />` asks outright.
 */
export function needsDom(program: ts.Program, file: ts.SourceFile): boolean {
  if (!answers.has(file)) answers.set(file, namesDom(program, file));
  return answers.get(file)!;
}

function namesDom(program: ts.Program, file: ts.SourceFile): boolean {
  if (file.libReferenceDirectives.some(({ fileName }) => /^dom$/i.test(fileName))) return true;
  const checker = program.getTypeChecker();
  const visit = (node: ts.Node): boolean | undefined => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    if (!DOM_NAME.test(node.text) || !isReference(node)) return false;
    const symbol = checker.resolveName(node.text, node, ANY_MEANING | ts.SymbolFlags.Alias, false);
    return !symbol || symbol.declarations?.[0]?.getSourceFile().fileName === `/${DOM_LIBRARY}`;
  };
  return visit(file) ?? false;
}

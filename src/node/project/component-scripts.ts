/** The scripts of `.vue` and `.svelte` files, as files that the compiler can read. */

const COMPONENT = /\.(vue|svelte)$/;
/** A comment is matched only so that a script inside it is not. An attribute may hold a `>`. */
const BLOCK =
  /<!--[^]*?(?:-->|$)|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)(?:<\/script\s*>|$)/g;
const OTHER_CONTENT = /\stype\s*=\s*["']?(?!["']|module|ts|text\/(java|type)script)/;

export interface Script {
  /** The component's path with `.ts` or `.tsx` added, where an import of the component finds it. */
  readonly path: string;
  /** All else is blanked out, so that lines are the component's own. */
  readonly text: string;
}

export function isComponent(path: string): boolean {
  return COMPONENT.test(path);
}

export function scriptOf(path: string, component: string): Script {
  let text = "";
  let isJsx = false;
  for (const { index, 1: tag, 2: code } of component.matchAll(BLOCK)) {
    if (tag === undefined || OTHER_CONTENT.test(tag)) continue;
    isJsx ||= /\slang\s*=\s*["']?[jt]sx/.test(tag);
    const before = component.slice(text.length, index + tag.length - 1);
    text += `${before.replace(/[^\r\n]/g, " ")};${code}`;
  }
  return { path: `${path}.${isJsx ? "tsx" : "ts"}`, text: `${text}\nexport {};\n` };
}

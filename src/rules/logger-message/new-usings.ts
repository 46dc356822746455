import { type Edit, insert } from '../../core/edit.js';
import { remember } from '../../core/memo.js';
import { isDescribedNamespace } from '../../csharp/semantics/reference/table.js';
import { fullNameOf, type Type } from '../../csharp/semantics/types/type.js';
import type { CSharpFile } from '../../csharp/syntax/file.js';
import { hasConditional } from '../../csharp/text/conditionals.js';
import { withoutText } from '../../csharp/text/masking.js';
import type { TypeOutline, UsingDirective } from '../../csharp/text/outline.js';
import { hasType, type Names, namesByRole, suppliesAny } from '../../fixes/usings.js';
import type { RuleContext } from '../../logging/rule-context.js';

/** Lets new code name a type as its author would, with a `using`, where that cannot change what any other name means. */
export class NewUsings {
  /** The names that the new code takes from each namespace. */
  private readonly taken = new Map<string, Set<string>>();
  private readonly harmless = new Map<string, boolean>();
  /** Those among which a new one goes. */
  private readonly existing: readonly UsingDirective[];

  constructor(
    private readonly owner: TypeOutline,
    private readonly context: RuleContext,
  ) {
    const { scope } = owner;
    const isPlain = ({ alias, isStatic, isGlobal }: UsingDirective): boolean => !alias && !isStatic && !isGlobal;
    const inner = scope.usings.filter(isPlain);
    this.existing = inner.length > 0 ? inner : context.file.outline.root.usings.filter(isPlain);
  }

  /** A type's name without the namespaces that can be imported, and those namespaces. */
  shorten(written: string, type: Type): { name: string; usings: string[] } {
    let name = written;
    const usings: string[] = [];
    // What hides a namespace's first part would hide it from a `using` inside the file's namespace too.
    const rooted = this.context.file.outline.root.usings.some((each) => each === this.existing[0])
      ? '(?:global::)?'
      : '';
    for (const part of withArguments(type)) {
      const fullName = fullNameOf(part);
      const namespace = part.symbol?.parts[0].outline.scope.name ?? part.namespace ?? '';
      const inNamespace = fullName.slice(namespace.length + 1);
      const inFull = new RegExp(String.raw`(?<![\w.:])${rooted}${fullName.replaceAll('.', '\\.')}(?![\w.])`, 'g');
      // A file that spells the name out may have its reasons.
      const isWanted = namespace !== '' && inFull.test(name) && !this.context.file.text.includes(fullName);
      if (!isWanted || !this.take(namespace, inNamespace.replace(/\..*/, ''))) continue;
      name = name.replace(inFull, inNamespace);
      usings.push(namespace);
    }
    return { name, usings };
  }

  /** Each directive goes where it keeps the file's order. */
  editsFor(namespaces: readonly string[]): Edit[] {
    const { existing } = this;
    const { source } = this.context.file;
    const [first] = existing;
    if (!first) return [];
    const isSystemFirst = isSystem(first.target) || !existing.some(({ target }) => isSystem(target));
    const keyOf = (name: string): string => (isSystemFirst && isSystem(name) ? ' ' : '') + name.toLowerCase();
    const [lineEnd, indentation] = [source.lineEndAt(first.start), source.indentationAt(first.start)];
    const texts = new Map<number, string>();
    for (const namespace of [...new Set(namespaces)].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) {
      const before = existing.findLast(({ target }) => keyOf(target) < keyOf(namespace));
      const line = before && source.lineAt(before.end);
      const [offset, text] = line
        ? [source.linesSpan(line, line).end, `${lineEnd}${indentation}using ${namespace};`]
        : [first.start, `using ${namespace};${lineEnd}${indentation}`];
      texts.set(offset, (texts.get(offset) ?? '') + text);
    }
    return [...texts].map(([offset, text]) => insert(offset, text));
  }

  private take(namespace: string, name: string): boolean {
    const { compilation } = this.context.semantics;
    const clashes = [...this.taken].some(
      ([other, names]) =>
        other !== namespace &&
        (hasType(other, name, compilation) || [...names].some((each) => hasType(namespace, each, compilation))),
    );
    if (clashes || !this.isFree(name) || !remember(this.harmless, namespace, () => this.isHarmless(namespace)))
      return false;
    remember(this.taken, namespace, () => new Set<string>()).add(name);
    return true;
  }

  /** No type or namespace that the file can name already has this name. A package's unknown types might. */
  private isFree(name: string): boolean {
    const { file, semantics } = this.context;
    const { compilation, names } = semantics;
    const place = { file, scope: this.owner.scope, owner: this.owner };
    const isKnown = (namespace: string): boolean =>
      isDescribedNamespace(namespace) || compilation.hasNamespace(namespace);
    const found = names.lookUp({ path: [name], arguments: [] }, place);
    const imports = [...compilation.globalImports, ...file.outline.root.usings, ...this.owner.scope.usings];
    return (
      imports.every(({ target, alias, isStatic }) => (alias ? alias !== name : isStatic || isKnown(target))) &&
      (!found || found.isImportAssumed === true) &&
      names
        .namespacesAt(place)
        .every(
          (each) => !hasType(each, name, compilation) && !compilation.hasNamespace(each ? `${each}.${name}` : name),
        )
    );
  }

  /** The namespace brings no type or extension method with a name that the file uses. */
  private isHarmless(namespace: string): boolean {
    const { file, semantics } = this.context;
    const { existing } = this;
    const standAlone = existing.every(
      ({ start, end }) =>
        file.source.startsLine(start) && /^[ \t]*(?:\/\/|[\r\n])/.test(file.text.slice(end, end + 200)),
    );
    if (existing.length === 0 || !standAlone || hasConditional(file.text.slice(0, existing.at(-1)?.end))) return false;
    if (!isDescribedNamespace(namespace) && !semantics.compilation.hasNamespace(namespace)) return false;
    return !suppliesAny(namespace, file.facts.get(namesIn), semantics.compilation);
  }
}

function namesIn({ text }: CSharpFile): Names {
  return namesByRole(withoutText(text));
}

function withArguments(type: Type): Type[] {
  return [type, ...type.arguments.flatMap(withArguments)];
}

function isSystem(namespace: string): boolean {
  return /^System(?:\.|$)/.test(namespace);
}

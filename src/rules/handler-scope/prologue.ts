import { wordSet } from '../../core/wording.js';
import { asInvocation } from '../../csharp/syntax/expressions.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';

/** `== null`, `null !=`, `is null` or `is not {`. */
const NULL_COMPARISON = /[=!]=\s*null\b|\bnull\s*[=!]=|\bis\s+(?:null|not\s*\{)/;
const NULL_TEST = new RegExp(`${NULL_COMPARISON.source}|ReferenceEquals|IsNullOr`);
/** `ThrowIfNullOrEmpty`, `CheckNotNull` or `ArgumentNull`. */
const THROWS_ON_NULL = /^ThrowIf\w*Null|NotNull|ArgumentNull/;
/** As in `Guard.Against.Null` and `Contract.Requires`. */
const GUARD_METHODS = wordSet('Null NullOrEmpty NullOrWhiteSpace Requires Assert');
const OPENS_SCOPE = /\b(?:BeginScope|PushProperty)\s*[(<]/;

/** The null guards with which a block starts. */
export function leadingGuards(block: Syntax): readonly Syntax[] {
  const end = block.children.findIndex((statement) => !isNullGuard(statement));
  return end < 0 ? block.children : block.children.slice(0, end);
}

function isNullGuard(statement: Syntax): boolean {
  if (statement.type === 'if_statement') {
    const consequence = statement.field('consequence');
    const last = consequence?.type === 'block' ? consequence.last : consequence;
    const leaves = last?.type === 'throw_statement' || last?.type === 'return_statement';
    return leaves && !statement.field('alternative') && NULL_TEST.test(statement.first?.text ?? '');
  }
  if (statement.type !== 'expression_statement' || !statement.first) return false;
  if (/^\w+\s*=\s*[\w.]+\s*\?\?\s*throw\b/.test(statement.text)) return true;
  for (let call = asInvocation(statement.first); call; call = call.receiver && asInvocation(call.receiver)) {
    if (THROWS_ON_NULL.test(call.name) || GUARD_METHODS.has(call.name)) return true;
  }
  return false;
}

/** Tells whether the statements before the handler's real work already open a scope with all the keys. */
export function opensScopeWith(block: Syntax, keys: readonly string[]): boolean {
  let prologue = '';
  let statements = block.children.slice(leadingGuards(block).length);
  for (let [statement] = statements; statement; [statement] = statements) {
    const inner = /^(?:using|try)_statement$/.test(statement.type) ? statement.field('body') : undefined;
    const isSetUp = statement.type === 'local_declaration_statement' || isScopeStatement(statement);
    if (!inner && !isSetUp) break;
    prologue += statement.fileText.slice(statement.start, inner?.start ?? statement.end);
    statements = inner ? (inner.type === 'block' ? [...inner.children] : [inner]) : statements.slice(1);
  }
  const names = (key: string): RegExp =>
    new RegExp(String.raw`"${key}"|\{@?${key}[}:,]|\.${key}\)[\],]|new\s*\{[^}]*\b${key}\b`, 'i');
  return OPENS_SCOPE.test(prologue) && keys.every((key) => names(key).test(prologue));
}

/** One that opens a scope and drops it, or fills the dictionary for one. */
function isScopeStatement({ type, text }: Syntax): boolean {
  return type === 'expression_statement' && (OPENS_SCOPE.test(text) || /^\w+(?:\["|\.Add\(")/.test(text));
}

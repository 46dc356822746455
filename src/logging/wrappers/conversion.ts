import { wordSet } from '../../core/wording.js';
import { FIT, fitOf, takesSmallConstant } from '../../csharp/semantics/overloads/convertibility.js';
import type { Semantics } from '../../csharp/semantics/semantics.js';
import { isExternal, isKnown, type Type } from '../../csharp/semantics/types/type.js';

const TAKES_INTERPOLATION = wordSet('FormattableString IFormattable');

/** Whether an argument converts to a parameter's type. Undefined when that cannot be told. */
export function converts(from: Type, to: Type, semantics: Semantics): boolean | undefined {
  const fit = fitOf(from, to, semantics);
  if (fit >= FIT.converted) return true;
  // An interpolated string and a constant number convert to more than their types do.
  if (isExternal(from, 'string') && (isExternal(to, TAKES_INTERPOLATION) || to.name.endsWith('Handler')))
    return undefined;
  if (isExternal(from, 'int') && takesSmallConstant(to)) return undefined;
  if (fit === FIT.none) return false;
  if (!isKnown(from) || !isKnown(to) || isExternal(from, 'dynamic')) return undefined;
  // Of a type that is out of sight only the name is known. Next to none of them converts to or from text.
  return isExternal(from, 'string') || isExternal(to, 'string') ? false : undefined;
}

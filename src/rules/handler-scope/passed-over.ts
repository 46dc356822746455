import type { Notice } from '../../core/finding.js';
import { countOf } from '../../core/wording.js';
import { isInSight } from '../../csharp/semantics/overloads/convertibility.js';
import type { RuleContext } from '../../logging/rule-context.js';
import type { Handler } from './handlers.js';
import { keysOf } from './keys.js';

const ANY_ID = '*Id';

/** Why a handler gets no finding, to follow a count. They are listed in this order. */
export const CAUSES = {
  noLogger: 'with no Microsoft or Serilog logger at hand',
  otherIds: `whose command has only other ids (set scope-keys to ${ANY_ID} to take them)`,
  noKey: 'whose command has none of the scope keys',
  outOfSight: 'whose command is generic or not declared in the repository',
  hasScope: 'with such a scope already',
} as const;

export function whyNoKey(handler: Handler, context: RuleContext): string {
  if (keysOf(handler, [ANY_ID], context).length > 0) return CAUSES.otherIds;
  const { commandType } = handler;
  const isGeneric = commandType.isConstraint === true || commandType.name === 'object';
  return isInSight(commandType) && !isGeneric ? CAUSES.noKey : CAUSES.outOfSight;
}

export function summarize(countsByCause: ReadonlyMap<string, number>): Notice[] {
  const total = [...countsByCause.values()].reduce((sum, count) => sum + count, 0);
  const counts = Object.values(CAUSES).flatMap((cause) => {
    const count = countsByCause.get(cause);
    return count === undefined ? [] : `${count} ${cause}`;
  });
  return [{ level: 'info', text: `handler-scope passed over ${countOf(total, 'handler')}: ${counts.join('; ')}.` }];
}

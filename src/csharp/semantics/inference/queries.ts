import type { Syntax } from '../../syntax/syntax.js';
import { derived, fullNameOf, guessed, type Type, typeIn, UNKNOWN } from '../types/type.js';
import type { Inference } from './inference.js';
import { itemTypeOf } from './protocols.js';

/** LINQ's query syntax. */

export function typeOfQuery(query: Syntax, inference: Inference): Type {
  const { first, last } = query;
  const item = last ? selectedBy(last, inference) : UNKNOWN;
  const source = first?.last ? inference.typeOf(first.last) : UNKNOWN;
  const implemented = (name: string): boolean => inference.members.isA(source, (each) => fullNameOf(each) === name);
  // Selecting the range variable itself adds no call after the ordering.
  const isOrdered =
    query.children.length > 2 &&
    query.children.at(-2)?.type === 'order_by_clause' &&
    last?.last?.text === first?.field('name')?.text &&
    query.children.slice(1, -1).every(({ type }) => /^(?:where|order_by)_/.test(type));
  if (implemented('System.Linq.IQueryable'))
    return typeIn('System.Linq', isOrdered ? 'IOrderedQueryable' : 'IQueryable', item);
  const sequence = isOrdered ? typeIn('System.Linq', 'IOrderedEnumerable', item) : sequenceOf(item);
  return implemented('System.Collections.IEnumerable') ? sequence : guessed(sequence);
}

/** For a variable of `from`, `let`, `join` or `into`. */
export function rangeVariableType(name: Syntax, inference: Inference): Type {
  const clause = name.parent;
  const itemsOf = (node: Syntax | undefined): Type =>
    node ? derived(inference.typeOf(node), (type) => itemTypeOf(type, inference)) : UNKNOWN;
  switch (clause?.type) {
    case 'from_clause':
      return itemsOf(clause.last);
    case 'let_clause':
      return clause.last ? inference.typeOf(clause.last) : UNKNOWN;
    case 'join_clause':
      return itemsOf(clause.children[1]);
    case 'join_into_clause':
      return sequenceOf(itemsOf(clause.parent?.children[1]));
    case 'query_expression': {
      const before = clause.children[clause.children.indexOf(name) - 1];
      return before ? selectedBy(before, inference) : UNKNOWN;
    }
    default:
      return UNKNOWN;
  }
}

/** The items that a `select` or a `group` gives. */
function selectedBy(clause: Syntax, inference: Inference): Type {
  const [item = UNKNOWN, key = UNKNOWN] = clause.children.map((each) => inference.typeOf(each));
  return clause.type === 'group_clause' ? typeIn('System.Linq', 'IGrouping', key, item) : item;
}

function sequenceOf(item: Type): Type {
  return typeIn('System.Collections.Generic', 'IEnumerable', item);
}

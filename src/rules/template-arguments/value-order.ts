import { pascalCase } from '../../core/name-words.js';
import { listHoles } from '../../core/wording.js';
import { hasSideEffects, runsGetter } from '../../csharp/semantics/flow/effects.js';
import type { Syntax } from '../../csharp/syntax/syntax.js';
import { namesFor } from '../../logging/naming/expression-names.js';
import type { Hole } from '../../logging/templates/template.js';
import type { Problem, Subject } from './subject.js';

/** Every value that is in the wrong place must have exactly one hole named after it. */
export function orderProblem({ template: { holes }, values, context: { semantics } }: Subject): Problem | undefined {
  if (holes.length !== values.length || holes.length < 2) return undefined;
  const namesOf = new Map(values.map((value) => [value, namesFor(value, semantics).map((name) => name.toLowerCase())]));
  const keyOf = new Map(holes.map((hole) => [hole, pascalCase(hole.name).toLowerCase()]));
  const fits = (hole: Hole | undefined, value: Syntax): boolean =>
    namesOf.get(value)?.includes((hole && keyOf.get(hole)) ?? '') === true;
  const misplaced = values.filter(
    (value, index) => !fits(holes[index], value) && holes.some((hole) => fits(hole, value)),
  );
  const moves = misplaced.flatMap((place) => {
    const hole = holes[values.indexOf(place)];
    const [value, ...rivals] = misplaced.filter((each) => fits(hole, each));
    return hole && value && rivals.length === 0 ? [{ hole, place, value }] : [];
  });
  if (misplaced.length < 2 || new Set(moves.map(({ value }) => value)).size < misplaced.length) return undefined;

  const runsCode = values.some((value) => hasSideEffects(value) || runsGetter(value, semantics));
  return {
    what: `The values for ${listHoles(moves.map(({ hole }) => hole.name))} are swapped: placeholders take values by position.`,
    changes: runsCode ? undefined : moves.map(({ place, value }) => ({ kind: 'value', place, value })),
    check: 'Check queries that read these properties.',
    byHand: `${runsCode ? 'There is no fix, as reordering would change which code runs first. ' : ''}Pass them in the order of the placeholders.`,
  };
}
